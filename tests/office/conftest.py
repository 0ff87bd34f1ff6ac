from tests.batch.conftest import site  # noqa: F401

-- Cuts an equation at its equals signs, so that Typst can break it where it measures too wide.
-- The LaTeX is only cut, never rewritten. What is not shaped as calclib or handcalcs writes it is left whole.

local typst = ...
local join, append = typst.join, typst.append
local SHORT = 75 -- characters of LaTeX: so short a chain needs no breaks
local LONG = 90 -- characters of LaTeX: a shorter stage holds no fraction as wide as a line

local function nesting(latex)
  local _, opened = latex:gsub("{", "")
  local _, closed = latex:gsub("}", "")
  local _, left = latex:gsub("\\left%A", "")
  local _, right = latex:gsub("\\right%A", "")
  return opened - closed + left - right
end

-- Splits at a plain separator, but not inside braces or brackets.
local function split(latex, separator)
  local parts, start, from = {}, 1, 1
  while true do
    local first, last = latex:find(separator, from, true)
    if not first then break end
    if nesting(latex:sub(start, first - 1)) == 0 then
      parts[#parts + 1], start = latex:sub(start, first - 1), last + 1
    end
    from = last + 1
  end
  parts[#parts + 1] = latex:sub(start)
  return parts
end

local function math_of(latex)
  return { pandoc.Math("InlineMath", latex) }
end

local function stage(latex)
  return join(#latex > LONG and "long-stage([" or "stage([", math_of(latex), "])")
end

-- The name stays with the first stage.
local function stages(chain)
  local parts = split(chain, " = ")
  local first = table.remove(parts, 1)
  for index, part in ipairs(parts) do
    parts[index] = "= " .. part
  end
  if parts[1] and #first < 40 then parts[1] = first .. " " .. parts[1] else table.insert(parts, 1, first) end
  return parts
end

local function chain(latex)
  if #latex <= SHORT then return join("#", stage(latex), ";") end
  local out = join("#chain(")
  for _, each in ipairs(stages(latex)) do
    append(out, stage(each), ", ")
  end
  return join(out, ");")
end

local function choice(row)
  local name, listed, result = row:match("^(.-) \\left\\{ \\begin{array}{l} (.*) \\end{array} \\right\\} (= .*)$")
  if not name then return end
  local out = join("#choice([", math_of(name), "], [", math_of(result), "]")
  for _, candidate in ipairs(split(listed:gsub(" \\\\ \\quad =", " ="), " \\\\ ")) do
    append(out, ", (")
    for _, each in ipairs(stages(candidate)) do
      append(out, "[", math_of(each), "], ")
    end
    append(out, ")")
  end
  return join(out, ");")
end

local GAP = "#h(0.9em, weak: true);"

local function flowing(parts, after)
  local out = join()
  for index, part in ipairs(parts) do
    append(out, chain(part .. (index < #parts and "," or after)), GAP)
  end
  return out
end

return function(latex)
  latex = latex:match("^%s*(.-)%s*$"):gsub("%s+", " ")
  local body = latex:match("^\\begin{aligned} (.*) \\end{aligned}$")
  if not body then
    return not latex:find("\\\\") and not latex:find("[&%%]") and flowing(split(latex, ", \\quad "), "") or nil
  end
  body = body:gsub("%s*\\\\%[%d+pt%]%s*", " \\\\ "):gsub("%s*\\\\%s*&=%s*", " = "):gsub("%s*\\\\%s*$", "")
  local out, rows = join(), split(body, " \\\\ ")
  for index, row in ipairs(rows) do
    local word, facts = row:match("^\\text{(%a+)} &\\ \\ (.*)$")
    local assignment = row:gsub("%s*&=%s*", " = ")
    if word then
      local each = split(facts, "\\ \\text{ and }\\ ")
      for number, fact in ipairs(each) do
        local opening = number == 1 and word or "and"
        append(out, chain("\\text{" .. opening .. "}\\ " .. fact .. (number == #each and "," or "")), number == #each and GAP or " ")
      end
    elseif assignment:find("&") or not assignment:find("%S") or (assignment:find("\\\\") and not choice(assignment)) then
      return nil
    else
      append(out, choice(assignment) or chain(assignment), index < #rows and "#linebreak();" or "")
    end
  end
  return out
end

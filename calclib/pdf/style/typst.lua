-- Builds calls of Typst functions around pandoc's inlines.

local typst = {}
local BADGES = {
  ["PASS"] = true, ["FAIL"] = true, ["INCOMPLETE"] = true, ["NOT CHECKED"] = true, ["NOT RUN"] = true,
  ["NOTE"] = true, ["N/A"] = true, ["WARNING"] = true, ["ASSUMED"] = true,
}
typst.LONG_WORD = ("%S"):rep(20)

-- A call is built as a list, in which a string is Typst code and anything else is an inline.
function typst.append(out, ...)
  for _, part in ipairs({ ... }) do
    if type(part) == "string" then out[#out + 1] = part else table.move(part, 1, #part, #out + 1, out) end
  end
  return out
end

function typst.join(...)
  return typst.append({}, ...)
end

function typst.call(name, ...)
  local out = { "#" .. name }
  for _, part in ipairs({ ... }) do
    typst.append(out, "[", part, "]")
  end
  return out
end

-- Each run of code becomes one inline, since to make an inline is the slow part of a filter.
function typst.paragraph(parts)
  local inlines, code = {}, {}
  for index, part in ipairs(parts) do
    local is_code = type(part) == "string"
    if is_code then code[#code + 1] = part end
    if code[1] and (not is_code or index == #parts) then
      inlines[#inlines + 1], code = pandoc.RawInline("typst", table.concat(code)), {}
    end
    if not is_code then inlines[#inlines + 1] = part end
  end
  return pandoc.Para(inlines)
end

-- In points, at the size of a table's type.
function typst.text_width(text)
  local _, capitals = text:gsub("[%umw+=@%%&]", "")
  local _, narrow = text:gsub("[ .,ilt()]", "")
  return 3.9 * (utf8.len(text) or #text) + 1.7 * capitals - 1.4 * narrow
end

function typst.math_width(latex)
  local _, relations = latex:gsub("[=<>]", "")
  local _, capitals = latex:gsub("%u", "")
  local visible = latex:gsub("\\text", ""):gsub("\\[lg]eq", "xx"):gsub("\\%a+", "x"):gsub("[%s{}_^]", "")
  return 4.1 * #visible + 6 * relations + 3.5 * capitals
end

function typst.quoted(text)
  return '"' .. text:gsub('[\\"]', "\\%0") .. '"'
end

function typst.badge_word(inline)
  local word = inline and inline.t == "Strong" and pandoc.utils.stringify(inline)
  return BADGES[word] and word
end

function typst.badge(strong)
  local word = typst.badge_word(strong)
  return word and pandoc.RawInline("typst", '#badge("' .. word .. '");') or nil
end

-- pandoc leaves Typst to read "--" as a dash, and a leading "-", "=" or "1." as a list or a heading.
function typst.as_typed(word)
  local text = word.text
  if #text >= 20 then
    return pandoc.RawInline("typst", "#long(" .. typst.quoted(text) .. ");")
  elseif text:find("^[-=+/]") or text:find("^%d+%.$") or text:find("%-[-?]") or text:find("%.%.%.") then
    return pandoc.RawInline("typst", "#" .. typst.quoted(text) .. ";")
  end
end

return typst

-- Maps the Markdown of the sheets onto the functions of parts.typ.

local HERE = pandoc.path.directory(PANDOC_SCRIPT_FILE)
local function sibling(name)
  -- Lua cannot open a path with accents on Windows, and pandoc can.
  return load(pandoc.system.read_file(pandoc.path.join({ HERE, name })), name)
end
local typst = sibling("typst.lua")()
local equations = sibling("equations.lua")(typst)
local tables = sibling("tables.lua")(typst)
local join, call = typst.join, typst.call

local function mark_of(block)
  return block and block.t == "RawBlock" and block.text:match("^<!%-%-calclib ([%w%%,._~ -]+)%-%->")
end

local function is_prose(block)
  if not block or block.t ~= "Para" then return false end
  for _, inline in ipairs(block.content) do
    local kind = inline.t
    if kind == "Image" or kind == "Math" and inline.mathtype == "DisplayMath" then return false end
  end
  return true
end

-- An italic label followed by one display equation, or the equation alone. Half of a pair is an array.
local function step(block, is_half)
  local content = block.t == "Para" and block.content
  local last = content and content[#content]
  if not (last and last.t == "Math" and last.mathtype == "DisplayMath") then return end
  local body = equations(last.text)
  if content[1].t == "Emph" and is_prose({ t = "Para", content = { table.unpack(content, 1, #content - 1) } }) then
    local label, clause = content[1].content, { table.unpack(content, 2, #content - 1) }
    if is_half then return join("([", label, "], [", clause, "], [", body or { last }, "])") end
    return call("step", label, clause, body or { last })
  end
  return #content == 1 and body and join("#block(equations[", body, "])") or nil
end

-- A block quote that opens with a verdict. Each of its lines may end with a ratio.
local function verdict(block, place, closing)
  local first = block.t == "BlockQuote" and #block.content == 1 and block.content[1]
  local word = is_prose(first) and typst.badge_word(first.content[1])
  if not word then return end
  local rows = { {} }
  for _, inline in ipairs({ table.unpack(first.content, 3) }) do
    if inline.t == "LineBreak" then rows[#rows + 1] = {} else table.insert(rows[#rows], inline) end
  end
  local out = join('#verdict("' .. word .. '", ', place and join("[", place, "]") or "none")
  for _, row in ipairs(rows) do
    local size = #row
    if size > 5 and row[size - 2].text == "ratio" and row[size - 5].t == "Math" then
      typst.append(out, ", ([", { table.unpack(row, 1, size - 5) }, "], ", typst.quoted(row[size].text), ")")
    else
      typst.append(out, ", ([", row, "], none)")
    end
  end
  return join(out, ", after: [", closing, "])")
end

local function is_heading(block, level)
  return block and block.t == "Header" and block.level <= level
end

-- Drops each section that the level of detail has emptied.
local function without_omitted(blocks)
  local kept, index = {}, 1
  while blocks[index] do
    local after = index + (is_prose(blocks[index + 1]) and 2 or 1)
    local stop = after
    while mark_of(blocks[stop]) == "omit" do stop = stop + 2 end
    local level = blocks[index].t == "Header" and blocks[index].level
    if level and stop > after and (not blocks[stop] or is_heading(blocks[stop], level)) then
      index = stop
    else
      local is_omitted = mark_of(blocks[index]) == "omit"
      kept[#kept + 1] = not is_omitted and blocks[index] or nil
      index = index + (is_omitted and 2 or 1)
    end
  end
  return kept
end

-- A heading with the paragraph after it run in. A third-level heading may end with its clause in italics.
local function headed(header, opening)
  local title, clause = header.content, {}
  if header.level == 2 then return call("section", title, opening) end
  if #title > 2 and title[#title].t == "Emph" then
    title, clause = { table.unpack(title, 1, #title - 2) }, title[#title].content
  end
  return call("topic", title, clause, opening)
end

-- A short working that opens its check needs no caption, since its verdict says where it is.
local SHORT_WORKING = 6
local function needs_caption(blocks, index, is_first)
  for ahead = index + 1, math.min(index + SHORT_WORKING + 1, #blocks) do
    if blocks[ahead].t == "BlockQuote" then return not is_first and ahead > index + 3 end
    if blocks[ahead].t == "Header" then break end
  end
  return true
end

-- A value or two with a brief label, which can share a row with another such.
local function is_brief(block)
  local content = block and block.t == "Para" and block.content
  local last = content and content[#content]
  if not (last and content[1].t == "Emph" and last.t == "Math" and last.mathtype == "DisplayMath") then return false end
  local latex = last.text:gsub("\\%a+{aligned}", ""):gsub("&", "")
  return not latex:find("\\frac") and not latex:find("\\\\") and typst.math_width(latex) < 105
end

-- The closing marks that follow a block go inside it, or they could fall on the next page.
local function closing_marks(blocks, index)
  local count = 0
  while mark_of(blocks[index + count + 1]) == "close" do count = count + 1 end
  return ("#mark-close;"):rep(count), count
end

-- Each of these sets out the block at `index`, or returns nothing if it is not of its kind. With the code, it
-- returns how many of the following blocks it has used. `at` holds what is known of the check in hand.
local setters = {
  function(blocks, index)
    local mark = mark_of(blocks[index])
    local keys, spots = (mark or ""):match("^open (%S+) (%S+)$")
    return mark and { keys and ('#mark-open("%s", "%s")'):format(keys, spots) or "#mark-close" }, 0
  end,

  function(blocks, index, at)
    local block, following = blocks[index], blocks[index + 1]
    if block.t ~= "Header" then return end
    local title = block.content
    at.in_check = at.in_check and block.level > 1
    if block.level == 2 or block.level == 3 then
      local opening = is_prose(following) and following.content
      at.place, at.is_first, at.in_check = nil, true, #title > 0 and title[#title].t == "Emph"
      return headed(block, opening or {}), opening and 1 or 0
    elseif block.level == 4 and at.in_check then
      local is_needed = needs_caption(blocks, index, at.is_first)
      at.place, at.is_first = title, false
      return is_needed and call("heading(level: 4)", title) or {}, 0
    end
  end,

  function(blocks, index, at)
    local block = blocks[index]
    local closing, used = closing_marks(blocks, index)
    if block.t == "Table" then return tables(block, closing, at.has_checks), used end
    return verdict(block, at.place or at.in_check and {} or nil, closing), used
  end,

  function(blocks, index, at)
    local block = blocks[index]
    if block.t ~= "Para" then return end
    local content, made, used = block.content, step(block), 0
    if made and is_brief(block) and is_brief(blocks[index + 1]) then
      made, used = join("#pair(", step(block, true), ", ", step(blocks[index + 1], true), ")"), 1
    elseif not made then
      local closing
      closing, used = closing_marks(blocks, index)
      local is_picture = #content == 1 and content[1].t == "Image"
      made = join(content, closing)
      if is_picture or at.in_check or typst.badge_word(content[1]) == "N/A" then made = call(is_picture and "picture" or "remark", made) end
    end
    -- The last line of a working stays with its verdict, and a caption with its table.
    local following = blocks[index + used + 1]
    local leads = following and (following.t == "BlockQuote" or following.t == "Table" and is_prose(block))
    return leads and call("lead", made) or made, used
  end,
}

local function set_out(document)
  local blocks, out, at, index = without_omitted(document.blocks), {}, {}, 1
  for _, block in ipairs(blocks) do
    at.has_checks = at.has_checks or (mark_of(block) or ""):find("^open check%-")
  end
  while blocks[index] do
    local made, used
    for _, setter in ipairs(setters) do
      if not made then made, used = setter(blocks, index, at) end
    end
    out[#out + 1] = not made and blocks[index] or made[1] and typst.paragraph(made) or nil
    index = index + 1 + (made and used or 0)
  end
  document.blocks = out
  return document
end

local function link(inline)
  local offset = inline.target:match("^#page%-(%d+)$")
  if offset then return pandoc.RawInline("typst", "#package-page(" .. offset .. ");") end
  return inline.target:find("^#") and inline.content or nil -- Typst refuses a link to a label that it lacks
end

return {
  { Pandoc = set_out },
  { Strong = typst.badge, Link = link, Str = typst.as_typed },
}

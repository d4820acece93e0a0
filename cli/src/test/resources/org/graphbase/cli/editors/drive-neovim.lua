-- Takes the steps of steps.txt in the open file, as a user would. Step.java explains them.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "waited in vain for " .. what)
end

local function problem(words)
  for _, each in ipairs(vim.diagnostic.get(0)) do
    if each.message:find(words, 1, true) then
      return each
    end
  end
end

local actions = { run = vim.cmd }

function actions.see(words)
  await(words, function() return problem(words) ~= nil end)
  vim.api.nvim_win_set_cursor(0, { problem(words).lnum + 1, problem(words).col })
end

function actions.gone(words)
  await("no " .. words, function() return problem(words) == nil end)
end

function actions.choose(title)
  local chosen = false
  vim.ui.select = function(items, options, on_choice)
    for index, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then
        chosen = true
        return on_choice(item, index)
      end
    end
  end
  vim.cmd("normal gra")
  await(title, function() return chosen end)
end

function actions.read(words)
  await(words, function() return vim.fn.execute("messages"):find(words, 1, true) ~= nil end)
end

function actions.find(words)
  await(words, function() return vim.fn.search("\\V" .. words, "nw") > 0 end)
end

function actions.save()
  vim.cmd("write")
end

local ok, failure = pcall(function()
  for step in io.lines("steps.txt") do
    local action, argument = step:match("^(%a+) (.*)$")
    actions[action](argument)
  end
end)
if not ok then
  io.stdout:write(failure, "\n", vim.inspect(vim.diagnostic.get(0)))
end
vim.cmd(ok and "quitall!" or "cquit")

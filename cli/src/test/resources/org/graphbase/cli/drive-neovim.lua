-- Works on the open file as a user would, and prints what that user sees.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "waited in vain for " .. what)
end

local function choose(title)
  local chosen = false
  vim.ui.select = function(items, options, on_choice)
    for index, item in ipairs(items) do
      if options.format_item(item):lower():find(title, 1, true) then
        chosen = true
        return on_choice(item, index)
      end
    end
  end
  vim.cmd("normal gra")
  await(title, function() return chosen end)
end

local ok, failure = pcall(function()
  await("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]
  io.stdout:write(("problem on line %d: %s\n"):format(problem.lnum + 1, problem.message))

  vim.api.nvim_win_set_cursor(0, { problem.lnum + 1, problem.col })
  choose("checksum")
  await("the diagnostic to go", function() return #vim.diagnostic.get(0) == 0 end)
  vim.cmd("write")

  choose("count spanning trees")
  await("the count", function() return vim.fn.execute("messages"):find("spanning trees") end)
  io.stdout:write(vim.fn.execute("messages"))
end)
if not ok then
  io.stdout:write(failure)
end
vim.cmd(ok and "quitall!" or "cquit")

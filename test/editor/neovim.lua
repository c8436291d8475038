-- Opens the page with Neovim's own client, applies the quick fix, and writes what it saw as JSON.
local ok, seen = pcall(function()
  local client = vim.lsp.start_client({ cmd = { vim.env.NODE, vim.env.CLI, 'lsp', '--stdio' }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, client)
  local function await(amount)
    assert(vim.wait(90000, function() return #vim.diagnostic.get(0) == amount end, 50), 'no diagnostics came')
  end
  local function ask(method, params)
    return vim.lsp.buf_request_sync(0, method, params, 90000)[client].result
  end
  vim.cmd([[%s/"pages": 412 }/"pages": 421 }/]])
  await(1)
  local problem = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { problem.lnum + 1, problem.col })
  local underlined = vim.api.nvim_get_current_line():sub(problem.col + 1, problem.end_col)
  local hover = ask('textDocument/hover', vim.lsp.util.make_position_params())
  local params = vim.lsp.util.make_range_params()
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask('textDocument/codeAction', params)[1].edit, 'utf-16')
  await(0)
  vim.lsp.stop_client(client)
  return { underlined = underlined, hover = hover.contents.value, mended = vim.fn.getline(problem.lnum + 1) }
end)
vim.fn.writefile({ vim.fn.json_encode(ok and seen or { fault = seen }) }, 'seen.json')
vim.cmd('qall!')

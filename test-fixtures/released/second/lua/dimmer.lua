--- Dims lamps from Lua.
-- @module dimmer
local M = {}

--- Dims by one step.
-- @int steps how many
function M.dim(steps) end

return M

--- Watches how full a ring gets, to help choose its capacity.

local M = {}

--- Remembers the highest level of one ring.
---@class ringbuf.Meter
---@field peak number the highest level so far, from 0 to 1
---@field private ring table
local Meter = {}
Meter.__index = Meter

--- Starts to watch a ring. Nothing is measured before [`sample`](lua://ringbuf.Meter.sample).
---@param ring table what to watch
---@return ringbuf.Meter
function M.watch(ring)
  return setmetatable({ ring = ring, peak = 0 }, Meter)
end

--- Measures the ring, and raises `peak` if need be.
---@return number level # from 0 for empty to 1 for full
function Meter:sample()
  local level = #self.ring.bytes / self.ring.capacity
  self.peak = math.max(self.peak, level)
  return level
end

return M

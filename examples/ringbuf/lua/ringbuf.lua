--[[[
-- @module ringbuf
-- A bounded queue of bytes for Lua. It behaves as a C ring that was made by @see ringbuf_create with
-- `RINGBUF_REJECT`.
-- @example
-- local ringbuf = require "ringbuf"
-- local ring = ringbuf.new(4096)
-- ring:write("ping\n")
-- print(ring:read_line()) --> ping
--]]
local ringbuf = {}
local Ring = {}
Ring.__index = Ring

--[[[
-- @function ringbuf.new(capacity)
-- Makes an empty ring.
-- @param {number} capacity the most bytes that it holds
-- @return {ring} the ring
--]]
function ringbuf.new(capacity)
  return setmetatable({ capacity = capacity, bytes = "" }, Ring)
end

--[[[
-- @method ring:write(data)
-- Appends bytes, all of them or none.
-- @param {string} data the bytes
-- @return {boolean} whether they fit
--]]
function Ring:write(data)
  if #self.bytes + #data > self.capacity then return false end
  self.bytes = self.bytes .. data
  return true
end

--[[[
-- @method ring:read([size])
-- Takes the oldest bytes out. For text, @see ring:read_line is handier.
-- @param {number} size the most to take; all by default
-- @return {string} the bytes, or `""` if the ring is empty
--]]
function Ring:read(size)
  local taken = self.bytes:sub(1, size)
  self.bytes = self.bytes:sub(#taken + 1)
  return taken
end

--[[[
-- @method ring:read_line()
-- Takes the oldest line out, if all of it has arrived.
-- @return {string|nil} the line without its `\n`
--]]
function Ring:read_line()
  local stop = self.bytes:find("\n", 1, true)
  return stop and self:read(stop):sub(1, -2)
end

return ringbuf

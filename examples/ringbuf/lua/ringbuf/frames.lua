--- Whole messages through a ring of bytes.
-- Each travels behind two bytes that give its length, so it may hold any byte. For lines of text, C has
-- @{ringbuf_read_line}.
-- @module ringbuf.frames
local M = {}

--- The most bytes in one message.
M.MAX_SIZE = 0xFFFF

--- Appends a message, all of it or none.
-- @tparam ring ring where it goes
-- @string message at most `MAX_SIZE` bytes
-- @treturn[1] bool true
-- @error why it was refused
-- @usage assert(frames.send(ring, "ping"))
-- @see receive
function M.send(ring, message)
  if #message > M.MAX_SIZE then return nil, "too long" end
  if not ring:write(string.pack(">s2", message)) then return nil, "no room" end
  return true
end

--- Takes the oldest message out.
-- @tparam ring ring one that only @{send} writes to
-- @string[opt] fallback what to give if the ring is empty
-- @treturn ?string the message
function M.receive(ring, fallback)
  local head = ring:read(2)
  if head == "" then return fallback end
  return ring:read((string.unpack(">I2", head)))
end

return M

--------------------

--[[[
@function door.knock()
The row of dashes above does not swallow this block.
]]

--[[[
@function door.slam()
Heading
-------
A row of dashes ends the block, with a warning.
]]

file = "lua"

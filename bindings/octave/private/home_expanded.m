function file = home_expanded(file)
% The shell does not expand the ~ of a quoted word.
if strncmp(file, '~/', 2)
    file = [getenv('HOME'), file(2:end)];
end
end

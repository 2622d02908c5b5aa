function [code, output, messages] = run_line(line, folder)
% Runs a line of the POSIX shell; MATLAB's own choice is the user's shell, which may be csh. The two
% streams go to files in the folder, since MATLAB would mix them.
out = fullfile(folder, 'out');
err = fullfile(folder, 'err');
line = ['{ ', line, '; } </dev/null >', shell_word(out), ' 2>', shell_word(err)];
code = system(['/bin/sh -c ', shell_word(line)]);
output = fileread(out);
% The messages should name the caller's arguments, and not the files that stand for them.
messages = strrep(strtrim(fileread(err)), [folder, filesep, 'A.mtx'], 'the matrix');
messages = strrep(messages, [folder, filesep], '');
end

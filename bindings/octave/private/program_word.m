function word = program_word(name)
% Where a program is, quoted for the shell: in the folder that GPBOUND_BIN names; or else with
% these files, as they are installed or in the source tree; or else on the PATH.
here = fileparts(fileparts(mfilename('fullpath')));
if isempty(regexp(here, 'bindings/octave$', 'once'))
    file = fullfile(here, '..', '..', '..', 'bin', name);
else
    file = fullfile(here, '..', '..', name);
end
if ~isempty(getenv('GPBOUND_BIN'))
    file = fullfile(getenv('GPBOUND_BIN'), name);
elseif exist(file, 'file') ~= 2
    file = name;
end
word = shell_word(file);
end

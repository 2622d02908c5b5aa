function [folder, cleanup] = scratch_folder()
% A new folder, which is removed with its files when the caller lets go of cleanup.
folder = tempname();
[made, reason] = mkdir(folder);
if ~made
    error('gpbound:resources', 'gpbound: cannot make %s: %s', folder, reason);
end
line = ['rm -rf -- ', shell_word(folder)];
cleanup = onCleanup(@() system(line));
end

% Runs Dynare on the baseline in a temporary folder, which is removed when Octave exits.
% Leaves M_, options_ and oo_, and the path of this folder in `here`.
1;

function remove_folder(folder)
  cd(tempdir);
  confirm_recursive_rmdir(false);
  rmdir(folder, 's');
end

history_save(false);
here = fileparts(canonicalize_file_name(mfilename('fullpathext')));
scratch = tempname();
mkdir(scratch);
cleanup = onCleanup(@() remove_folder(scratch));
copyfile(fullfile(here, {'risk_averse_banks.mod', 'loan_contract.m'}), scratch);
cd(scratch);
dynare risk_averse_banks noclearall nolog

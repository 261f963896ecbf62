% Times Dynare's third-order solution of the baseline: steady state, derivatives and decision rules, without
% Octave's start-up or the preprocessor. The last line printed is JSON.
%
%     octave --no-gui tests/dynare/time.m

source(fullfile(fileparts(mfilename('fullpath')), 'preprocess.m'));

% options_ still holds the options of the model file's stoch_simul. The first run is a warm-up.
ms = zeros(1, 8);
for k = 1:8
  start = tic;
  info = stoch_simul(M_, options_, oo_, {});
  ms(k) = 1000*toc(start);
  assert(info(1) == 0);
end
printf('{"version": "%s", "ms": [%s]}\n', dynare_version(), sprintf(', %.1f', ms(2:end))(3:end));

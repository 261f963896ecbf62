% Rewrites the CSV files in this folder from Dynare's solutions of risk_averse_banks.mod (Dynare 5.3).
%
%     octave --no-gui tests/dynare/remake.m
%
% steady.csv     The steady state and the calibrated parameters.
% rules.csv      Derivatives of the decision rules by lagged states, shocks and the perturbation parameter
%                (`scale`), with no factorial divided out. `order` is the order of the run.
% cubic.csv      The third derivatives by states and shocks alone, for seven variables.
% responses.csv  Pruned responses to a shock of +1 in quarter 0, from the stochastic steady state.
%                Shock `none` is the stochastic steady state less the deterministic one.
% stability.csv  The Blanchard-Kahn count for a grid of Taylor rules.

source(fullfile(fileparts(mfilename('fullpath')), 'preprocess.m'));

function M = with_parameters(M, values)
  for [value, name] = values
    M.params(strmatch(name, M.param_names, 'exact')) = value;
  end
end

function file = open_csv(folder, name, header)
  file = fopen(fullfile(folder, name), 'wb');
  fprintf(file, '%s\n', strjoin(header, ','));
end

function write_row(file, setting, order, label, values)
  fprintf(file, '%s,%d,%s%s\n', setting, order, label, sprintf(',%.10g', values + 0));  % -0 + 0 is 0
end

% Every sorted choice of k numbers from 1 to n, with repeats, one a column.
function choices = multisets(n, k)
  choices = (nchoosek(1:n + k - 1, k) - (0:k - 1))';
end

% The derivative of every variable, in declaration order. `by` is a sorted list of positions in `inputs`:
% states in declaration order, then shocks. Dynare keeps rows and states in an order of its own.
function values = derivative(M, dr, by, twice_by_scale)
  [~, place] = sort(dr.order_var(M.nstatic + (1:M.nspred)));
  field = 'gh';
  column = 0;
  for k = by(:)'
    if k <= M.nspred
      field(end + 1) = 'x';
      column = column*M.nspred + place(k) - 1;
    else
      field(end + 1) = 'u';
      column = column*M.exo_nbr + k - M.nspred - 1;
    end
  end
  if twice_by_scale
    field = [field merge(isempty(by), 's2', 'ss')];
  end
  values = dr.(field)(dr.inv_order_var, column + 1);
end

settings.baseline = struct();
settings.hawkish = struct('xi', 200, 'rho_r', 0.5, 'phi_pi', 2, 'phi_y', 0.05);
settings.leveraged = struct('xi', 5, 'rho_r', 0.7, 'phi_pi', 1.2, 'phi_y', 0.25, 'leverage', 1.6, ...
                            'default_rate', 0.015, 'reserve_ratio', 0.01, 'rho_v', 0.5);
calibrated = {'beta', 'mu', 'gamma', 'mu_x', 'zeta_d', 'zeta_h'};
shown = {'output', 'excess_reserves', 'loans', 'investment', 'inflation', 'loan_rate', 'net_worth'};
burn_in = 4000;
horizon = 20;

names = regexprep(M_.endo_names', '_$', '');
inputs = [names(M_.lead_lag_incidence(1, :) > 0), M_.exo_names'];
[~, shown_rows] = ismember(shown, names);
[~, calibrated_rows] = ismember(calibrated, M_.param_names);

steady_csv = open_csv(here, 'steady.csv', {'setting', 'variable', 'value'});
rules_csv = open_csv(here, 'rules.csv', [{'setting', 'order', 'term'}, names]);
cubic_csv = open_csv(here, 'cubic.csv', [{'setting', 'order', 'term'}, shown]);
responses_csv = open_csv(here, 'responses.csv', [{'setting', 'order', 'shock', 'quarter'}, shown]);

for [changes, setting] = settings
  for order = 1:3
    % As in a model file, orders 1 and 2 use Dynare's own solvers and order 3 uses the k-order solver.
    options = options_;
    options.order = order;
    options.k_order_solver = order == 3;
    [info, oo, options, M] = stoch_simul(with_parameters(M_, changes), options, oo_, {});
    assert(info(1) == 0);
    dr = oo.dr;

    for degree = 1:order
      for by = multisets(numel(inputs), degree)
        values = derivative(M, dr, by, false);
        if degree < 3
          write_row(rules_csv, setting, order, strjoin(inputs(by)), values);
        else
          write_row(cubic_csv, setting, order, strjoin(inputs(by)), values(shown_rows));
        end
      end
    end
    if order >= 2
      write_row(rules_csv, setting, order, 'scale scale', derivative(M, dr, [], true));
    end
    if order == 3
      for by = 1:numel(inputs)
        write_row(rules_csv, setting, order, [inputs{by} ' scale scale'], derivative(M, dr, by, true));
      end
    end

    % simult_ cannot resume a pruned path, so each shock repeats the burn-in.
    no_shocks = zeros(burn_in + horizon, M.exo_nbr);
    simulate = @(shocks) simult_(M, options, dr.ys, dr, shocks, order)(shown_rows, end - horizon + 1:end);
    calm = simulate(no_shocks);
    assert(calm(:, 1), calm(:, end), -1e-14);
    write_row(responses_csv, setting, order, 'none,0', calm(:, 1) - dr.ys(shown_rows));
    for k = 1:M.exo_nbr
      shocks = no_shocks;
      shocks(burn_in + 1, k) = 1;
      response = simulate(shocks) - calm;
      for t = 1:horizon
        write_row(responses_csv, setting, order, sprintf('%s,%d', M.exo_names{k}, t - 1), response(:, t));
      end
    end
  end

  entries = [names, calibrated; num2cell([dr.ys; M.params(calibrated_rows)]')];
  fprintf(steady_csv, [setting ',%s,%.15g\n'], entries{:});
end

stability_csv = open_csv(here, 'stability.csv', {'smoothing', 'inflation_response', 'output_response', ...
                                                 'explosive_roots', 'forward_variables', 'verdict'});
options = options_;
options.k_order_solver = false;
options.qz_criterium = 1 + 1e-6;  % Dynare's default
for smoothing = [0 0.5 0.9]
  for inflation_response = [0 0.05 0.3 0.8 1.1 1.5 3]
    for output_response = [-0.5 -0.1 0 0.125 0.5 1]
      rule = struct('rho_r', smoothing, 'phi_pi', inflation_response, 'phi_y', output_response);
      [eigenvalues, is_unique] = check(with_parameters(M_, rule), options, oo_);
      explosive = nnz(abs(eigenvalues) > options.qz_criterium);
      assert(is_unique == (explosive == M_.nsfwrd));  % The rank condition never decides.
      verdict = {'many', 'unique', 'none'}{2 + sign(explosive - M_.nsfwrd)};
      fprintf(stability_csv, '%.10g,%.10g,%.10g,%d,%d,%s\n', ...
              smoothing, inflation_response, output_response, explosive, M_.nsfwrd, verdict);
    end
  end
end
fclose('all');

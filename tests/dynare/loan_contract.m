function [sigma, mu, score, cutoff, Gamma, dGamma, Upsilon, dUpsilon] = loan_contract(default_rate, leverage, funding)
  % The steady-state loan contract, (66) to (75), as one equation in sigma-omega.
  % leverage is K/N, and funding is the real cost of funding a loan over R^K.
  score = -sqrt(2)*erfcinv(2*default_rate);  % (75)
  sigma = fzero(@(s) terms(s, score, leverage, funding), [0.05 1], optimset('TolX', 0));
  [~, mu, cutoff, Gamma, dGamma, Upsilon, dUpsilon] = terms(sigma, score, leverage, funding);
end

function [gap, mu, cutoff, Gamma, dGamma, Upsilon, dUpsilon] = terms(sigma, score, leverage, funding)
  cutoff = exp(sigma*score - sigma^2/2);          % (70)
  dGamma = erfc(score/sqrt(2))/2;                 % (67)
  Upsilon = erfc((sigma - score)/sqrt(2))/2;      % (68)
  dUpsilon = exp(-score^2/2)/(sigma*sqrt(2*pi));  % (69)
  Gamma = Upsilon + cutoff*dGamma;                % (66)
  % By (31), loans earn no profit: (Gamma - mu Upsilon) K = funding (K - N).
  mu = (Gamma - funding*(1 - 1/leverage))/Upsilon;
  % (29) with the multiplier of (30) reduces to (74). Given no profit, so does (72).
  gap = (1 - Gamma)*(dGamma - mu*dUpsilon)/dGamma + Gamma - mu*Upsilon - funding;
end

// Jenkins and Salemi, "Risk Averse Banks and Endogenous Fluctuations in Excess Reserves", written from the
// technical appendix of 6 February 2018. Numbers in brackets are its equations.
//
// Variables are in levels and stocks are dated at the end of the quarter: capital is K(t+1), net_worth is N(t+1).
// Inflation is gross, also where the appendix writes 1 + Pi. A bank's utility is (1 - exp(-xi Phi))/xi, an affine
// change of (35): mu_x is the authors' divided by xi, and the multiplier is theirs times xi.
// Dynare reserves the word cutoff, so omega-bar is cutoff_ here and cutoff in the CSV files.

var production output capital investment capital_price old_capital_price capital_return markup hours wage
    net_worth marginal_utility consumption firm_consumption real_rate policy_rate deposit_rate inflation
    excess_reserves loans reset_price cost_sum revenue_sum dispersion lender_share lender_share_slope
    default_share default_share_slope cutoff_score cutoff_ loan_rate multiplier
    technology spending policy_shock firm_risk uncertainty;

varexo e_tfp e_spending e_policy e_default e_uncertainty;

parameters alpha Omega theta epsilon psi delta rho xi rho_r phi_pi phi_y
    rho_z sd_z rho_g sd_g rho_v sd_v rho_risk sd_risk rho_uncertainty sd_uncertainty mean_uncertainty
    // Targets
    mean_inflation mean_hours mean_policy_rate mean_deposit_rate investment_ratio spending_ratio
    leverage reserve_ratio default_rate
    // Set by the steady state
    beta mu gamma mu_x zeta_d zeta_h mean_output mean_spending mean_risk;

// The authors' quarterly inputs.
alpha = 0.35; Omega = 0.64/0.65; theta = 0.8; epsilon = 5; psi = 0.25; delta = 0.0272530675872;
rho = 0.01; xi = 20;
rho_r = 0.9; phi_pi = 1.5; phi_y = 0.125;
rho_z = 0.791761; sd_z = 0.00671716;
rho_g = 0.892987; sd_g = 0.0140850;
rho_v = 0; sd_v = 0.001225;
rho_risk = 0.85; sd_risk = 0.028;
rho_uncertainty = 0.9; sd_uncertainty = 1; mean_uncertainty = 0.119;
mean_inflation = 1.00852885905; mean_hours = 0.2043997669;
mean_policy_rate = 1.01193294393; mean_deposit_rate = 1.01097575689;
investment_ratio = 0.169619433931; spending_ratio = 0.204574187637;
leverage = 1.28781211408; reserve_ratio = 0.00050624; default_rate = 0.0075;

model;
// (43), with I/K = delta in the steady state
# rate = investment/capital(-1);
# Psi = (rate^(1 - psi)*delta^psi - psi*delta)/(1 - psi);
// What last quarter's capital pays now
# payoff = capital_return*capital_price(-1)*capital(-1);
// Next quarter's real cost of funding a loan, and real profit on excess reserves
# funding = (deposit_rate - rho)/(1 - rho)/inflation(+1);
# carry = (1 - deposit_rate)/(1 - rho)/inflation(+1);
// (34), (33) and (36)
# net_share = lender_share(+1) - mu*default_share(+1);
# net_slope = lender_share_slope(+1) - mu*default_share_slope(+1);
# chi = net_share*capital_return(+1)*inflation(+1)*capital_price*capital;
# Phi = chi/inflation(+1) - funding*loans + carry*excess_reserves;
# u_slope = exp(-xi*Phi);
// R^K Q K times the derivative of next quarter's cutoff by Q K, from (32)
# cutoff_shift = loan_rate*net_worth/(inflation(+1)*capital_price*capital);
# discount = beta*marginal_utility(+1)/marginal_utility;

// (1) to (8): production, capital and net worth. (5) holds after the fact, without an expectation.
production = technology*capital(-1)^alpha*hours^((1 - alpha)*Omega);
output = production/dispersion;
capital = (Psi + 1 - delta)*capital(-1);
capital_price = (rate/delta)^psi;
capital_return = (alpha*production/(markup*capital(-1)) + old_capital_price*(1 - delta))/capital_price(-1);
capital_price*Psi - rate = old_capital_price - capital_price;
(1 - alpha)*Omega*production/hours = markup*wage;
net_worth = gamma*(1 - lender_share)*payoff + (1 - alpha)*(1 - Omega)*production/markup;

// (9) to (15): spending, households and policy
marginal_utility = 1/consumption;
firm_consumption = (1 - gamma)*(1 - lender_share)*payoff;
output = consumption + firm_consumption + investment + spending + mu*default_share*payoff;
marginal_utility = beta*marginal_utility(+1)*real_rate;
wage/consumption = zeta_h/(1 - hours);
policy_rate = real_rate*inflation(+1);
policy_rate/mean_policy_rate = (policy_rate(-1)/mean_policy_rate)^rho_r
    *(inflation/mean_inflation)^phi_pi*(output/mean_output)^phi_y*exp(policy_shock);

// (16) to (18): deposits, excess reserves and loans
capital_price*capital - net_worth + excess_reserves
    = (1 - rho)*zeta_d*consumption*policy_rate/(policy_rate - deposit_rate);
carry*u_slope + mu_x/excess_reserves = 0;
loans = capital_price*capital - net_worth;

// (19) to (23): Calvo prices
1 = theta*inflation^(epsilon - 1) + (1 - theta)*reset_price^(1 - epsilon);
cost_sum = reset_price^(-1 - epsilon)*output/markup
    + theta*discount*inflation(+1)^epsilon*(reset_price/reset_price(+1))^(-1 - epsilon)*cost_sum(+1);
revenue_sum = reset_price^(-epsilon)*output
    + theta*discount*inflation(+1)^(epsilon - 1)*(reset_price/reset_price(+1))^(-epsilon)*revenue_sum(+1);
epsilon/(epsilon - 1)*cost_sum = revenue_sum;
dispersion = (1 - theta)*reset_price^(-epsilon) + theta*inflation^epsilon*dispersion(-1);

// (24) to (28): shares of a lognormal return. The Pi under the root of (27) is the number pi.
lender_share = (1 + erf((cutoff_score - firm_risk)/sqrt(2)))/2 + cutoff_*(1 - erf(cutoff_score/sqrt(2)))/2;
lender_share_slope = (1 - erf(cutoff_score/sqrt(2)))/2;
default_share = (1 + erf((cutoff_score - firm_risk)/sqrt(2)))/2;
default_share_slope = exp(-cutoff_score^2/2)/(firm_risk*sqrt(2*3.141592653589793));
cutoff_score = (log(cutoff_) + firm_risk^2/2)/firm_risk;

// (29) to (32): the loan contract. The entrepreneur maximises E[(1 - Gamma) R^K Q K] subject to (31).
// (29) is the condition for Q K, in which u' weighs the whole derivative of Phi, and (30) that for the loan rate.
(1 - lender_share(+1))*capital_return(+1) - lender_share_slope(+1)*cutoff_shift
    + multiplier*u_slope*(net_slope*cutoff_shift + net_share*capital_return(+1) - funding) = 0;
(lender_share_slope(+1) - multiplier*u_slope*net_slope)/inflation(+1) = 0;
(1 - exp(-xi*Phi))/xi = (1 - exp(-xi*carry*excess_reserves))/xi;
// The loans now due carry last quarter's rate.
cutoff_*inflation*payoff = loan_rate(-1)*(capital_price(-1)*capital(-1) - net_worth(-1));

// (37) to (42): shocks, with (41) in logs
log(technology) = rho_z*log(technology(-1)) + sd_z*e_tfp;
log(spending) = (1 - rho_g)*log(mean_spending) + rho_g*log(spending(-1)) + sd_g*e_spending;
policy_shock = rho_v*policy_shock(-1) + sd_v*e_policy;
log(firm_risk) = (1 - rho_risk)*log(mean_risk) + rho_risk*log(firm_risk(-1)) + sd_risk*exp(uncertainty)*e_default;
uncertainty = (1 - rho_uncertainty)*mean_uncertainty + rho_uncertainty*uncertainty(-1) + sd_uncertainty*e_uncertainty;
end;

steady_state_model;
// (44) to (54)
inflation = mean_inflation;
hours = mean_hours;
policy_rate = mean_policy_rate;
deposit_rate = mean_deposit_rate;
real_rate = policy_rate/inflation;
beta = 1/real_rate;
capital_price = 1;
old_capital_price = 1;
reset_price = ((1 - theta*inflation^(epsilon - 1))/(1 - theta))^(1/(1 - epsilon));
dispersion = (1 - theta)*reset_price^(-epsilon)/(1 - theta*inflation^epsilon);
markup = (1 - theta*beta*inflation^(epsilon - 1))/(1 - theta*beta*inflation^epsilon)*epsilon/(epsilon - 1)/reset_price;

// (55) to (65)
capital_return = alpha*delta*dispersion/(markup*investment_ratio) + 1 - delta;
capital = (alpha*hours^((1 - alpha)*Omega)/(markup*(capital_return + delta - 1)))^(1/(1 - alpha));
investment = delta*capital;
production = capital^alpha*hours^((1 - alpha)*Omega);
output = production/dispersion;
cost_sum = reset_price^(-1 - epsilon)*output/(markup*(1 - theta*beta*inflation^epsilon));
revenue_sum = epsilon/(epsilon - 1)*cost_sum;
wage = (1 - alpha)*Omega*production/(markup*hours);
net_worth = capital/leverage;
loans = capital - net_worth;
spending = spending_ratio*output;

// (66) to (75)
[firm_risk, mu, cutoff_score, cutoff_, lender_share, lender_share_slope, default_share, default_share_slope]
    = loan_contract(default_rate, leverage, (deposit_rate - rho)/((1 - rho)*inflation*capital_return));
loan_rate = cutoff_*capital_return*capital*inflation/loans;

// (76) to (79)
gamma = (net_worth - (1 - alpha)*(1 - Omega)*production/markup)/((1 - lender_share)*capital_return*capital);
firm_consumption = (1 - gamma)*(1 - lender_share)*capital_return*capital;
consumption = output - firm_consumption - investment - spending - mu*default_share*capital_return*capital;
marginal_utility = 1/consumption;

// (80) to (88). (81) follows from B + M = (1 - rho) D, and (87) divides by consumption, as (16) requires.
excess_reserves = loans*reserve_ratio/(1 - rho - reserve_ratio);
profit = (1 - deposit_rate)/(1 - rho)*excess_reserves/inflation;
multiplier = lender_share_slope/((lender_share_slope - mu*default_share_slope)*exp(-xi*profit));
mu_x = -profit*exp(-xi*profit);
zeta_d = (loans + excess_reserves)/((1 - rho)*consumption)*(policy_rate - deposit_rate)/policy_rate;
zeta_h = wage*(1 - hours)/consumption;

technology = 1;
policy_shock = 0;
uncertainty = mean_uncertainty;
mean_output = output;
mean_spending = spending;
mean_risk = firm_risk;
end;

shocks;
var e_tfp = 1;
var e_spending = 1;
var e_policy = 1;
var e_default = 1;
var e_uncertainty = 1;
end;

stoch_simul(order=3, pruning, irf=0, nomoments, nocorr, nofunctions, noprint, nograph);

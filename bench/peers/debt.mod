// The economy of Iacoviello (2008), for Dynare to linearise. All is in logs but m and patient
// agents' debt. The steady state is given in closed form, so that Dynare need not search for it.
@#include "values.mod"

var r a m;
varexo ea em;
@#for i in 1:the_agents
var c@{i} h@{i} b@{i} z@{i};
varexo e@{i};
@#endfor

parameters beta gamma j delta phi;
beta = @{the_beta};
gamma = @{the_gamma};
j = @{the_j};
delta = @{the_delta};
phi = @{the_phi};

model;
a = @{the_rho_a}*a(-1) + ea;
m = (1 - @{the_rho_m})*@{the_ltv} + @{the_rho_m}*m(-1) + em;
@#for i in 1:the_agents
z@{i} = @{the_rho_z}*z@{i}(-1) + e@{i};
@#if the_patient[i]
exp(c@{i}) + exp(h@{i}) - (1 - delta)*exp(h@{i}(-1)) + exp(r(-1))*b@{i}(-1)
  = @{the_income[i]}*exp(a + z@{i}) + b@{i} - phi*(b@{i} - (@{the_debt[i]}))^2;
(1 - 2*phi*(b@{i} - (@{the_debt[i]})))*exp(-c@{i}) = beta*exp(r - c@{i}(+1));
exp(-c@{i}) = j*exp(-h@{i}) + beta*(1 - delta)*exp(-c@{i}(+1));
@#else
exp(c@{i}) + exp(h@{i}) - (1 - delta)*exp(h@{i}(-1)) + exp(r(-1) + b@{i}(-1))
  = @{the_income[i]}*exp(a + z@{i}) + exp(b@{i});
exp(b@{i}) = m*exp(h@{i});
exp(-c@{i}) = j*exp(-h@{i}) + gamma*(1 - delta)*exp(-c@{i}(+1))
  + m*(exp(-c@{i}) - gamma*exp(r - c@{i}(+1)));
@#endif
@#endfor
0 = 0
@#for i in 1:the_agents
@#if the_patient[i]
  + b@{i}
@#else
  + exp(b@{i})
@#endif
@#endfor
;
end;

steady_state_model;
r = -log(beta);
a = 0;
m = @{the_ltv};
// Housing over consumption.
patient = j/(1 - beta*(1 - delta));
impatient = j/(1 - gamma*(1 - delta) - m*(1 - gamma/beta));
@#for i in 1:the_agents
z@{i} = 0;
@#if the_patient[i]
b@{i} = @{the_debt[i]};
c@{i} = log((@{the_income[i]} - (1/beta - 1)*b@{i})/(1 + delta*patient));
h@{i} = c@{i} + log(patient);
@#else
c@{i} = log(@{the_income[i]}/(1 + (delta + (1/beta - 1)*m)*impatient));
h@{i} = c@{i} + log(impatient);
b@{i} = h@{i} + log(m);
@#endif
@#endfor
end;

stoch_simul(order=1, irf=0, nomoments, noprint, nograph);

verbatim;
paths = simult_(M_, options_, oo_.dr.ys, oo_.dr, dlmread('innovations.csv'), 1);
dlmwrite('paths.csv', paths', 'precision', 17);
end;

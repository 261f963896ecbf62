"""Times statsmodels' simulation smoothers on the coefficients of the daily VAR, and prints milliseconds as JSON."""

import json
import time

import numpy as np
import statsmodels
from statsmodels.tsa.statespace.mlemodel import MLEModel

DAYS, LAGS, VARIABLES, REPEATS = 3400, 10, 2, 7


def model() -> MLEModel:
    """A VAR whose coefficients are random walks, with a full drift covariance and volatility that varies by day."""
    random = np.random.default_rng(1)
    series = random.normal(size=(DAYS + LAGS, VARIABLES))
    lagged = [series[LAGS - lag : DAYS + LAGS - lag] for lag in range(1, LAGS + 1)]
    regressors = np.hstack([np.ones((DAYS, 1)), *lagged])
    states = VARIABLES * regressors.shape[1]
    mixing = random.normal(size=(states, 2 * states))
    built = MLEModel(series[LAGS:], k_states=states)
    built["design"] = np.stack([np.kron(np.eye(VARIABLES), row) for row in regressors], axis=-1)
    built["obs_cov"] = np.array([[1.0, 0.3], [0.3, 1.0]])[:, :, None] * random.uniform(0.5, 2.0, DAYS)
    built["transition"] = built["selection"] = np.eye(states)
    built["state_cov"] = 1e-7 * mixing @ mixing.T
    built.ssm.initialize_known(np.zeros(states), 0.02 * np.eye(states))
    return built


def median_ms(method: str) -> float:
    """The time of one draw of the states, after one that warms the smoother up."""
    options = {"simulation_output": 1} if method == "kfs" else {}
    smoother = model().simulation_smoother(method=method, **options)
    times = []
    for _ in range(REPEATS + 1):
        start = time.perf_counter()
        smoother.simulate()
        times.append(1000 * (time.perf_counter() - start))
    assert np.isfinite(smoother.simulated_state).all()
    return float(np.median(times[1:]))


print(json.dumps({"version": statsmodels.__version__, "kfs": median_ms("kfs"), "cfa": median_ms("cfa")}))

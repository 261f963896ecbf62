//! The JavaScript boundary, called as the site's workers call it.
#![cfg(target_arch = "wasm32")]

use ample::wasm::{Session, check, declarations, palettes, read_files, svg, work};
use js_sys::{Array, JSON, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_dedicated_worker);

/// Follows a path such as `values.rate` into a JavaScript object.
fn at(object: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(object.clone(), |object, key| Reflect::get(&object, &key.into()).unwrap())
}

fn number(object: &JsValue, path: &str) -> f64 {
    at(object, path).as_f64().unwrap()
}

fn text(object: &JsValue, path: &str) -> String {
    at(object, path).as_string().unwrap()
}

fn levers(query: &str) -> JsValue {
    let pairs = query.split('&').filter_map(|lever| lever.split_once('='));
    pairs.map(|(name, text)| Array::of2(&name.into(), &text.into())).collect::<Array>().into()
}

fn open(widget: &str) -> Session {
    Session::new(widget, JsValue::UNDEFINED).unwrap()
}

fn finish(session: &mut Session, query: &str) -> JsValue {
    let mut steps = std::iter::repeat_with(|| session.step(levers(query)).unwrap());
    steps.find(|solution| number(solution, "progress") >= 1.0).unwrap()
}

fn message<T>(outcome: Result<T, JsError>) -> String {
    text(&outcome.err().expect("it is refused").into(), "message")
}

#[wasm_bindgen_test]
fn these_tests_run_in_a_dedicated_worker() {
    assert_eq!(text(&js_sys::global(), "constructor.name"), "DedicatedWorkerGlobalScope");
}

#[wasm_bindgen_test]
fn declarations_are_plain_objects() {
    let json = String::from(JSON::stringify(&declarations().unwrap()).unwrap());
    let market = at(&JSON::parse(&json).unwrap(), "0");
    let fields = ["id", "params.1.name", "params.1.unit", "params.1.source"].map(|path| text(&market, path));
    assert_eq!(fields, ["market", "reserves", "$ bn", "data"]);
    assert_eq!(text(&market, "presets.0.params.date"), "2014-10");
}

#[wasm_bindgen_test]
fn example_economy_matches_an_independent_program() {
    let query = "meetings=24,2,0.5,3&cost=5,0,5,0&opening_mean=40,8,0.5,3&opening_sd=20,10,0.6,1\
                 &payment_sd=15,4,0.2,0&iorb=2.35&onrrp=-10&window=65";
    let values = at(&finish(&mut open("trading-day"), query), "values");
    for (name, expected, tolerance) in [
        ("mean", 5.6, 0.5),
        ("p1", -6.8, 1.5),
        ("p25", -2.2, 0.5),
        ("spread", 1.3, 0.5),
        ("p75", 11.9, 0.5),
        ("p99", 38.7, 1.5),
        ("volume", 103.2, 3.0),
    ] {
        assert!((number(&values, name) - expected).abs() <= tolerance, "{name}");
    }
}

#[wasm_bindgen_test]
fn steady_state_matches_an_independent_program() {
    let values = at(&finish(&mut open("bank-portfolio"), ""), "values");
    for (name, expected) in [("reserve_ratio", 7.775236), ("loan_rate", 0.410646), ("dividend", 1.500007)] {
        assert!((number(&values, name) / expected - 1.0).abs() < 1e-5, "{name}");
    }
}

#[wasm_bindgen_test]
fn a_curve_arrives_in_steps_that_each_have_figures() {
    let mut session = open("market");
    let [first, second] = [(); 2].map(|()| session.step(levers("onrrp=-15")).unwrap());
    assert!(0.0 < number(&first, "progress") && number(&first, "progress") < number(&second, "progress"));
    assert_eq!(text(&first, "figures.0.id"), "demand");
    assert_eq!(number(&first, "values.rate"), number(&finish(&mut session, "onrrp=-15"), "values.rate"));
}

#[wasm_bindgen_test]
fn a_figure_survives_the_round_trip_and_draws_without_a_document() {
    let view = JSON::parse(r#"{ "width": 600, "height": 300, "scale": 2 }"#).unwrap();
    Reflect::set(&view, &"palette".into(), &at(&palettes().unwrap(), "0")).unwrap();
    let drawing = svg(at(&finish(&mut open("market"), ""), "figures.0"), view).unwrap();
    assert!(drawing.contains("<polyline") && drawing.contains("Reserves supplied"));
}

#[wasm_bindgen_test]
fn bad_input_is_an_error_that_names_it_and_the_session_goes_on() {
    let mut session = open("bank-portfolio");
    assert!(message(session.step(levers("leverage=many"))).starts_with("leverage must be"));
    assert!(message(session.step(7.into())).starts_with("levers is malformed"));
    assert!(message(Session::new("market", "text".into())).starts_with("data is malformed"));
    assert!(message(check("none", levers(""))).starts_with("There is no widget"));
    assert_eq!(number(&finish(&mut session, "leverage=12"), "params.leverage"), 12.0);
}

#[wasm_bindgen_test]
fn files_are_read_into_dated_series() {
    let bytes = Uint8Array::from(&b"observation_date,WRESBAL\n2019-09-18,1394122\n"[..]);
    let data = read_files(vec!["WRESBAL.csv".into()], vec![bytes]).unwrap();
    assert_eq!(text(&data, "series.reserves.dates.0"), "2019-09-18");
    assert_eq!(number(&data, "series.reserves.values.0"), 1394.122);
}

#[wasm_bindgen_test]
fn solving_again_and_again_takes_no_more_memory() {
    let mut session = open("market");
    let mut sweep = || {
        for lever in (600..2400).step_by(50) {
            session.step(levers(&format!("reserves={lever}&window={}", lever / 300))).unwrap();
        }
        number(&wasm_bindgen::memory(), "buffer.byteLength")
    };
    let after_one = sweep();
    assert_eq!([sweep(), sweep()], [after_one; 2]);
}

#[wasm_bindgen_test]
fn jobs_that_are_done_apart_reach_the_same_estimate_as_steps() {
    let (query, mut session, mut outcomes) =
        ("sample=monthly&sweeps=20&chains=2", open("elasticity"), Vec::new());
    let shared = loop {
        let reply = session.delegate(levers(query), outcomes).unwrap();
        if reply.len() == 1 {
            break reply[0].clone();
        }
        outcomes =
            reply[1..].iter().map(|job| work(&Uint8Array::new(job).to_vec()).unwrap()[..].into()).collect();
    };
    assert_eq!(JSON::stringify(&shared), JSON::stringify(&finish(&mut open("elasticity"), query)));
    assert_eq!(text(&shared, "values.dates.0"), "2012-01-01");
    assert!(message(work(b"junk")).contains("malformed"));
}

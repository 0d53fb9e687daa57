//! Progress reports to JavaScript, thinned by the clock.

use crate::algorithms::Watcher;
use js_sys::{Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "export type OnProgress = (stage: string, fraction: number) => void;";

const INTERVAL_MS: f64 = 50.0;

pub struct Progress {
    callback: Function,
    clock: Performance,
    started: f64,
    /// What was last reported, and when.
    reported: (f32, f64),
}

impl Progress {
    pub fn new(callback: Function) -> Self {
        // Windows, workers and Node all have this global.
        let clock: Performance = Reflect::get(&js_sys::global(), &"performance".into()).unwrap_throw().unchecked_into();
        Self { callback, started: clock.now(), reported: (0.0, clock.now()), clock }
    }

    pub fn elapsed(&self) -> f64 {
        self.clock.now() - self.started
    }
}

impl Watcher for Progress {
    fn progress(&mut self, stage: &str, fraction: f32) {
        if (fraction - self.reported.0).abs() >= 0.005 {
            self.reported.0 = fraction;
            if self.clock.now() - self.reported.1 >= INTERVAL_MS {
                self.reported.1 = self.clock.now();
                // A listener that throws must not change the result.
                let _ = self.callback.call2(&JsValue::NULL, &stage.into(), &fraction.into());
            }
        }
    }
}

<?php
/**
 * Ends a reply with what it cost, when the benchmark asks with ?ashlar-cost.
 *
 * @package Ashlar
 */

if ( filter_has_var( INPUT_GET, 'ashlar-cost' ) ) {
	add_action(
		'shutdown',
		static function () {
			echo "\n", wp_json_encode(
				array(
					'time'    => timer_float() * 1000,
					'queries' => get_num_queries(),
					'memory'  => memory_get_peak_usage() / MB_IN_BYTES,
				)
			);
		}
	);
}

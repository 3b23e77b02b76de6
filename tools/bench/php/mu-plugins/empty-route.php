<?php
/** The floor of the app's routes. */

add_action(
	'rest_api_init',
	static function (): void {
		register_rest_route(
			'bench/v1',
			'/empty',
			array(
				'callback'            => '__return_empty_array',
				'permission_callback' => '__return_true',
			)
		);
	}
);

<?php
/** A must-use plugin that writes down the keys of what each forum template is given. */

function promise_paths( $value, $path ) {
	$paths = array( $path );
	foreach ( is_array( $value ) ? $value : array() as $key => $child ) {
		// Other keys are data: a position, an id, an emoji.
		array_push( $paths, ...promise_paths( $child, preg_match( '/^[a-z_]+$/', $key ) ? "{$path}.{$key}" : "{$path}[]" ) );
	}

	return array_values( array_unique( $paths ) );
}

add_action(
	'wp_before_load_template',
	static function ( $file, $once, $args ) {
		$name = explode( '/oforum/templates/', $file )[1] ?? null;
		if ( $name ) {
			// phpcs:ignore WordPress.WP.AlternativeFunctions -- A test's own log.
			file_put_contents( WP_CONTENT_DIR . '/templates.log', wp_json_encode( array( $name, promise_paths( $args, '$args' ) ) ) . "\n", FILE_APPEND );
		}
	},
	10,
	3
);

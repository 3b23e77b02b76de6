<?php
/** A local site has nothing to update, and without a network the checks fill the log with warnings. */

add_filter(
	'pre_http_request',
	static function ( mixed $response, array $args, string $url ): mixed {
		if ( ! preg_match( '#^https?://api\.WordPress\.org/(core/version-check|\w+/update-check|translations)/#i', $url ) ) {
			return $response;
		}

		return array(
			'response' => array(
				'code'    => 200,
				'message' => 'OK',
			),
			'headers'  => array(),
			'body'     => wp_json_encode( array_fill_keys( array( 'offers', 'plugins', 'themes', 'no_update', 'translations' ), array() ) ),
		);
	},
	10,
	3
);

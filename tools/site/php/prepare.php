<?php

require_once __DIR__ . '/approve.php';

/** Gives a new site its accounts and, if asked, sample content. What someone later deletes stays deleted. */
function local_site_prepare( bool $sample ): void {
	if ( ! add_option( 'local_site_prepared', 1 ) ) {
		return;
	}

	foreach ( (array) wp_json_file_decode( __DIR__ . '/accounts.json' ) as $login => $account ) {
		$user = array(
			'display_name' => $account->name,
			'role'         => get_role( $account->role ) ? $account->role : 'subscriber',
		);
		$id   = username_exists( $login );
		if ( $id ) {
			wp_update_user( array( 'ID' => $id ) + $user );
		} else {
			wp_insert_user(
				array(
					'user_login' => $login,
					'user_email' => "{$login}@example.com",
					'user_pass'  => 'password',
				) + $user
			);
		}
	}

	local_site_approve_accounts();

	if ( $sample ) {
		local_site_add_sample();
	}
}

function local_site_add_sample(): void {
	local_site_approve_accounts();
	require __DIR__ . '/sample/omobile.php';
	require __DIR__ . '/sample/oforum.php';
}

/**
 * Sample content goes in through the REST API, as real content does.
 *
 * @param array<string, mixed> $body
 */
function local_site_call( string $login, string $method, string $route, array $body = array() ): mixed {
	wp_set_current_user( (int) username_exists( $login ) );

	$request = new WP_REST_Request( $method, $route );
	$request->set_header( 'content-type', 'application/json' );
	$request->set_body( (string) wp_json_encode( $body ) );
	$response = rest_do_request( $request );

	wp_set_current_user( 0 );
	if ( $response->is_error() ) {
		throw new RuntimeException( "{$method} {$route}: " . wp_json_encode( $response->get_data() ) );
	}

	return $response->get_data();
}

<?php

/** The site's own accounts are past the approval of their first forum post. */
function local_site_approve_accounts(): void {
	foreach ( class_exists( 'OF_Permissions' ) ? array_keys( (array) wp_json_file_decode( __DIR__ . '/accounts.json' ) ) : array() as $login ) {
		$id = (int) username_exists( (string) $login );
		if ( $id && false === get_user_option( 'of_permission_level', $id ) ) {
			update_user_option( $id, 'of_permission_level', OF_Permissions::LEVEL_MEMBER );
		}
	}
}

<?php
/** The Members plugin. Like it, this lets nobody in while nobody is signed in, whoever it is asked about. */

function members_can_user_view_post( int $user_id, int $post_id ): bool {
	$roles = get_post_meta( $post_id, '_members_access_role' );

	return ! $roles || ( is_user_logged_in() && array_intersect( $roles, ( new WP_User( $user_id ) )->roles ) );
}

function members_is_private_blog(): bool {
	return (bool) ( get_option( 'members_settings', array() )['private_blog'] ?? false );
}

function members_get_post_error_message( int $post_id ): string {
	return '<a href="/join/">Join us</a>';
}

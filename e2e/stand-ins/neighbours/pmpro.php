<?php
/** Paid Memberships Pro, with a role for its one level. Like it, this takes user 0 for whoever is signed in. */

/** @return bool|array{bool, list<int>, list<string>} */
function pmpro_has_membership_access( int $post_id, int $user_id, bool $with_levels = false ): bool|array {
	$role       = get_post_meta( $post_id, 'level', true );
	$has_access = ! $role || in_array( $role, ( $user_id ? new WP_User( $user_id ) : wp_get_current_user() )->roles, true );

	return $with_levels ? array( $has_access, array( 1 ), array( 'us' ) ) : $has_access;
}

/**
 * @param list<int>    $level_ids
 * @param list<string> $level_names
 */
function pmpro_get_no_access_message( string $content, array $level_ids, array $level_names ): string {
	return "<a href=\"/join/\">Join {$level_names[0]}</a>";
}

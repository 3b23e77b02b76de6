<?php

declare( strict_types=1 );

namespace ForumBadges;

use WP_Error;
use WP_REST_Request;

/** The script of the Badges tab in OForum's panel, and the route that it calls. */
final class AdminTab {
	public static function enqueue( string $admin_page ): void {
		if ( 'toplevel_page_oforum' !== $admin_page ) {
			return;
		}
		wp_enqueue_script( 'forum-badges', plugins_url( 'admin-tab.js', __DIR__ ), array( 'wp-hooks', 'wp-api-fetch', 'wp-i18n' ), '1.0.0', true );
		wp_localize_script( 'forum-badges', 'forumBadges', Badges::all() );
		wp_set_script_translations( 'forum-badges', 'forum-badges' );
	}

	public static function add_route(): void {
		// Without OForum there is nobody to notify.
		if ( ! class_exists( 'OF_Notify' ) ) {
			return;
		}
		register_rest_route(
			'forum-badges/v1',
			'/awards',
			array(
				'methods'             => 'POST',
				'callback'            => array( self::class, 'give' ),
				'permission_callback' => static fn(): bool => current_user_can( 'manage_options' ),
				'args'                => array(
					'login' => array(
						'type'     => 'string',
						'required' => true,
					),
					'badge' => array(
						'type'     => 'string',
						'enum'     => array_keys( Badges::all() ),
						'required' => true,
					),
				),
			)
		);
	}

	/** @return array{message: string}|WP_Error */
	public static function give( WP_REST_Request $request ): array|WP_Error {
		$member = get_user_by( 'login', $request['login'] );
		if ( ! $member ) {
			return new WP_Error( 'forum_badges_no_member', __( 'No member signs in with that name.', 'forum-badges' ), array( 'status' => 404 ) );
		}
		$is_new = Badges::give( $member->ID, $request['badge'] );

		return array( 'message' => $is_new ? __( 'Badge given.', 'forum-badges' ) : __( 'They have that badge already.', 'forum-badges' ) );
	}
}

<?php

declare( strict_types=1 );

namespace ForumBadges;

use WP_User;

/** Shows a member's badges: in a tab of their profile, and on each of their posts. */
final class Profile {
	/**
	 * @param list<mixed> $tabs
	 * @return list<mixed>
	 */
	public static function add_tab( array $tabs ): array {
		$tabs[] = array(
			'slug'   => 'badges',
			'label'  => __( 'Badges', 'forum-badges' ),
			'render' => array( self::class, 'print_tab' ),
		);

		return $tabs;
	}

	public static function print_tab( WP_User $member ): void {
		$badges = Badges::of( $member->ID );
		if ( ! $badges ) {
			printf( '<div class="of-empty"><p>%s</p></div>', esc_html__( 'No badges yet.', 'forum-badges' ) );
			return;
		}
		echo '<p class="of-badges">';
		self::print_badges( $badges );
		echo '</p>';
	}

	/** @param array{author: array{id: int}} $post */
	public static function print_in_byline( array $post ): void {
		self::print_badges( Badges::of( $post['author']['id'] ) );
	}

	/** @param array<string, string> $badges */
	private static function print_badges( array $badges ): void {
		foreach ( $badges as $name ) {
			printf( '<span class="of-badge">%s</span>', esc_html( $name ) );
		}
	}
}

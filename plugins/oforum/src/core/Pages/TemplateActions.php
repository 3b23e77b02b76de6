<?php

declare( strict_types=1 );

namespace OForum\Pages;

/**
 * The places in templates where features and add-ons print. A callback that throws does not end the page.
 *
 * @internal
 */
final class TemplateActions {
	/** @param array<string, mixed>|null $subject The post, thread or member that the place belongs to. */
	public static function fire( string $hook, ?array $subject ): void {
		// A page has a hundred such places, and most have no listener.
		if ( has_action( $hook ) ) {
			AddOns::attempt( $hook, static fn() => self::do_named_action( $hook, $subject ) );
		}
	}

	/**
	 * Each is spelled out, so that a search finds it and the build can hold it to its declaration.
	 *
	 * @param array<string, mixed>|null $subject
	 */
	private static function do_named_action( string $hook, ?array $subject ): void {
		match ( $hook ) {
			'of_navigation' => do_action( 'of_navigation' ),
			'of_before_thread' => do_action( 'of_before_thread', $subject ),
			'of_after_thread' => do_action( 'of_after_thread', $subject ),
			'of_thread_badges' => do_action( 'of_thread_badges', $subject ),
			'of_before_post' => do_action( 'of_before_post', $subject ),
			'of_post_byline' => do_action( 'of_post_byline', $subject ),
			'of_before_post_content' => do_action( 'of_before_post_content', $subject ),
			'of_after_post_content' => do_action( 'of_after_post_content', $subject ),
			'of_post_footer' => do_action( 'of_post_footer', $subject ),
			'of_after_post' => do_action( 'of_after_post', $subject ),
			'of_profile_header' => do_action( 'of_profile_header', $subject ),
			default => AddOns::complain( $hook, __( 'The forum has no template action of this name.', 'oforum' ) ),
		};
	}
}

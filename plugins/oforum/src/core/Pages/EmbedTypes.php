<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Runtime\Services;

/**
 * The shortcodes and their blocks. This loads on every request, so the work is in Embeds.
 *
 * @internal
 */
final class EmbedTypes {
	private const SHORTCODES = array(
		'forum'  => 'oforum',
		'room'   => 'oforum_room',
		'thread' => 'oforum_thread',
	);

	public static function register(): void {
		foreach ( self::SHORTCODES as $kind => $shortcode ) {
			$render = static fn( mixed $attributes): string => Services::get( Embeds::class )->render( $kind, (array) $attributes );

			add_shortcode( $shortcode, $render );
			register_block_type(
				"oforum/{$kind}",
				array(
					'api_version'     => '3',
					'attributes'      => 'forum' === $kind ? array() : array(
						'id' => array(
							'type'    => 'integer',
							'default' => 0,
						),
					),
					'render_callback' => $render,
				)
			);
		}
	}

	/** A classic theme prints its head before the content, and late styles would make the forum jump. */
	public static function load_assets_early(): void {
		$post = get_queried_object();

		if ( $post instanceof \WP_Post && preg_match( '/(?<!\[)\[oforum(_room|_thread)?[\s\]]|<!-- wp:oforum\//', $post->post_content ) && is_singular() ) {
			Services::get( Assets::class )->enqueue();
		}
	}
}

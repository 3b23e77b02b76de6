<?php

declare( strict_types=1 );

namespace OForum\Embeds;

use OForum\Runtime\Services;
use WP_Post;

/**
 * The shortcodes and their blocks. This loads on every request, so Embeds is made only when one of them is shown.
 *
 * @internal
 */
final class EmbedTypes {
	private const SHORTCODES = array(
		'forum'          => 'oforum',
		'room'           => 'oforum_room',
		'thread'         => 'oforum_thread',
		'latest-threads' => 'oforum_latest',
	);

	private const ID_ATTRIBUTE = array(
		'type'    => 'integer',
		'default' => 0,
	);

	public const LATEST_BY_DEFAULT = 5;

	private const ATTRIBUTES = array(
		'forum'          => array(),
		'room'           => array( 'id' => self::ID_ATTRIBUTE ),
		'thread'         => array( 'id' => self::ID_ATTRIBUTE ),
		'latest-threads' => array(
			'id'    => self::ID_ATTRIBUTE,
			'count' => array(
				'type'    => 'integer',
				'default' => self::LATEST_BY_DEFAULT,
			),
		),
	);

	/** A block that needs the forum's files, or such a shortcode that is not escaped as `[[oforum]]`. */
	private const ANY_EMBED = '/(?<!\[)\[oforum(_room|_thread)?[\s\]]|<!-- wp:oforum\/(forum|room|thread)/';

	public static function register(): void {
		foreach ( self::SHORTCODES as $kind => $shortcode ) {
			$render = static fn( mixed $attributes ): string => Services::get( Embeds::class )->render( $kind, (array) $attributes );

			add_shortcode( $shortcode, $render );
			register_block_type(
				"oforum/{$kind}",
				array(
					'api_version'     => '3',
					'attributes'      => self::ATTRIBUTES[ $kind ],
					'render_callback' => $render,
				)
			);
		}
	}

	/** Then its styles are enqueued early: a classic theme prints its head before the content, and late styles would make the forum jump. */
	public static function page_has_embed(): bool {
		$post = get_queried_object();

		return $post instanceof WP_Post && preg_match( self::ANY_EMBED, $post->post_content ) && is_singular();
	}
}

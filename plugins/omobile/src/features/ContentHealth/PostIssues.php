<?php

declare( strict_types=1 );

namespace OMobile\ContentHealth;

use WP_Post;

/**
 * What a post lacks for an app's feed.
 *
 * @internal
 */
final class PostIssues {
	/** @return list<string> */
	public static function post_types(): array {
		return array_values( array_filter( (array) apply_filters( 'omobile_content_health_post_types', array( 'post' ) ), 'is_string' ) );
	}

	/** @return list<string> */
	public static function of( WP_Post $post ): array {
		if ( 'publish' !== $post->post_status ) {
			return array();
		}
		$image_id    = (int) get_post_thumbnail_id( $post );
		$has_content = self::has_text( $post->post_content ) || self::has_media( $post->post_content );
		$issues      = array(
			'missing_image' => post_type_supports( $post->post_type, 'thumbnail' ) && ( ! $image_id || ! get_post( $image_id ) ),
			'empty_excerpt' => post_type_supports( $post->post_type, 'excerpt' ) && ! self::has_text( $post->post_excerpt ),
			'empty_content' => post_type_supports( $post->post_type, 'editor' ) && ! $has_content,
		);

		return array_keys( array_filter( $issues ) );
	}

	/** An editor leaves empty paragraphs and no-break spaces behind. */
	private static function has_text( string $html ): bool {
		return 0 !== preg_match( '/[^\s\x{200B}\x{FEFF}]/u', html_entity_decode( wp_strip_all_tags( $html ), ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
	}

	/** A block that closes itself is filled when it is shown. */
	private static function has_media( string $html ): bool {
		return 1 === preg_match( '~<(?:img|video|audio|iframe|embed|object|svg)\b|/-->~i', $html );
	}
}

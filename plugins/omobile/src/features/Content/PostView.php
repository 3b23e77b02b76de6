<?php

declare( strict_types=1 );

namespace OMobile\Content;

use OMobile\Runtime\PublicName;
use OMobile\Runtime\Time;
use WP_Post;
use WP_Term;

/**
 * A post as an app gets it.
 *
 * @internal
 * @phpstan-import-type PostShape from \OMobile\Runtime\Shapes
 */
final class PostView {
	/** @return PostShape */
	public static function of( WP_Post $post ): array {
		$outer = get_post();
		// phpcs:disable WordPress.WP.GlobalVariablesOverride -- Blocks and shortcodes render the global post.
		$GLOBALS['post'] = $post;
		setup_postdata( $post );
		/** This filter is documented in wp-includes/post-template.php */
		$content = apply_filters( 'the_content', $post->post_content );
		// Without the theme's "Continue reading" link.
		$excerpt         = '' === $post->post_excerpt ? wp_trim_words( $content, 55, '…' ) : $post->post_excerpt;
		$GLOBALS['post'] = $outer;
		// phpcs:enable

		return array(
			'id'           => $post->ID,
			'slug'         => rawurldecode( $post->post_name ),
			'url'          => get_permalink( $post ),
			'title'        => self::plain( get_the_title( $post ) ),
			'excerpt'      => self::plain( $excerpt ),
			'content'      => $content,
			'author'       => array(
				'id'   => (int) $post->post_author,
				'name' => self::author_name( (int) $post->post_author ),
			),
			'categories'   => array_map(
				static fn( WP_Term $term ): array => array(
					'id'   => $term->term_id,
					'slug' => rawurldecode( $term->slug ),
					'name' => self::plain( $term->name ),
				),
				array_values( get_the_category( $post->ID ) )
			),
			'image'        => self::image( (int) get_post_thumbnail_id( $post ) ),
			'published_at' => self::moment( $post->post_date_gmt, $post->post_date ),
			'modified_at'  => self::moment( $post->post_modified_gmt, $post->post_modified ),
		);
	}

	private static function author_name( int $user_id ): string {
		$author = get_userdata( $user_id );

		return $author ? self::plain( PublicName::of( $author ) ) : '';
	}

	/** @return PostShape['image'] */
	private static function image( int $id ): ?array {
		$sizes = array();
		foreach ( $id ? array( 'thumbnail', 'medium', 'medium_large', 'large', 'full' ) : array() as $size ) {
			$source = wp_get_attachment_image_src( $id, $size );
			if ( $source ) {
				$sizes[ $size ] = array(
					'url'    => $source[0],
					'width'  => (int) $source[1],
					'height' => (int) $source[2],
				);
			}
		}

		return $sizes ? array(
			'alt'   => self::plain( (string) get_post_meta( $id, '_wp_attachment_image_alt', true ) ),
			'sizes' => $sizes,
		) : null;
	}

	/** Imported posts can lack the UTC date. */
	private static function moment( string $utc, string $local ): string {
		return Time::iso( str_starts_with( $utc, '0000' ) ? get_gmt_from_date( $local ) : $utc );
	}

	private static function plain( string $html ): string {
		return html_entity_decode( wp_strip_all_tags( $html ), ENT_QUOTES | ENT_HTML5, 'UTF-8' );
	}
}

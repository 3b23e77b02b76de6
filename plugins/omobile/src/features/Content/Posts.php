<?php

declare( strict_types=1 );

namespace OMobile\Content;

use OMobile\Runtime\Failure;
use WP_Post;
use WP_Query;

/**
 * The posts that anyone may read, whoever is asking.
 *
 * @internal
 * @phpstan-import-type ListPostsInput from \OMobile\Runtime\Shapes
 */
final class Posts {
	private const OPEN = array(
		'post_type'           => 'post',
		'post_status'         => 'publish',
		'has_password'        => false,
		'ignore_sticky_posts' => true,
	);

	public function find( int $id ): ?WP_Post {
		return self::posts_of(
			new WP_Query(
				array(
					'post__in'      => array( $id ),
					'no_found_rows' => true,
				) + self::OPEN
			)
		)[0] ?? null;
	}

	/**
	 * @param ListPostsInput $input
	 * @return array{list<WP_Post>, int} One page, and how many there are in all.
	 */
	public function page( array $input ): array {
		$args = self::OPEN + array(
			's'              => wp_slash( $input['search'] ),
			'posts_per_page' => $input['per_page'],
			'orderby'        => array(
				'date' => 'DESC',
				'ID'   => 'DESC',
			),
		);
		if ( '' !== $input['category'] ) {
			$args['cat'] = self::category_id( $input['category'] );
		}
		if ( isset( $input['changed_since'] ) ) {
			$since = array(
				'after'     => $input['changed_since'],
				'inclusive' => true,
			);
			// A scheduled post appears after it was last modified.
			$args['date_query'] = array(
				'relation' => 'OR',
				array( 'column' => 'post_modified_gmt' ) + $since,
				array( 'column' => 'post_date_gmt' ) + $since,
			);
		}

		$query = new WP_Query( array( 'paged' => $input['page'] ) + $args );
		update_post_thumbnail_cache( $query );
		// Core does not count when a page is past the end.
		$counted = $query->posts || 1 === $input['page'] ? $query : new WP_Query( array( 'fields' => 'ids' ) + $args );

		return array( self::posts_of( $query ), (int) $counted->found_posts );
	}

	private static function category_id( string $given ): int {
		$term = get_term_by( 'slug', $given, 'category' );
		$term = ! $term && is_numeric( $given ) ? get_term_by( 'id', (int) $given, 'category' ) : $term;

		return $term ? $term->term_id : throw Failure::invalid( 'category', __( 'category is not the slug or id of a category.', 'omobile' ) );
	}

	/** @return list<WP_Post> */
	private static function posts_of( WP_Query $query ): array {
		return array_values( array_filter( (array) $query->posts, static fn( mixed $post ): bool => $post instanceof WP_Post ) );
	}
}

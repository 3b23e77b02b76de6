<?php

declare( strict_types=1 );

namespace OForum\Pages;

/**
 * The buttons and links below a post.
 *
 * @internal
 */
final class PostActions {
	private const SHAPE = array(
		'label' => 'text',
		'url?'  => 'text',
		'icon?' => 'text',
	);

	/** @param array<string, mixed> $post A thread or a reply. */
	public static function print( array $post ): void {
		$actions = self::own( $post );
		if ( has_filter( 'of_post_actions' ) ) {
			$filter  = static fn(): mixed => apply_filters( 'of_post_actions', $actions, $post );
			$actions = AddOns::entries( 'of_post_actions', $filter, $actions, self::SHAPE );
		}

		foreach ( $actions as $action ) {
			$is_link = isset( $action['url'] );
			if ( $is_link ) {
				printf( '<a class="of-tool" href="%s">', esc_url( $action['url'] ) );
			} else {
				printf( '<button type="button" class="of-tool" data-of-action="%s">', esc_attr( $action['slug'] ) );
			}
			if ( isset( $action['icon'] ) ) {
				Parts::icon( $action['icon'] );
			}
			echo esc_html( $action['label'] ), $is_link ? '</a>' : '</button>';
		}
	}

	/**
	 * @param array<string, mixed> $post
	 * @return list<array<string, mixed>>
	 */
	private static function own( array $post ): array {
		$actions = array();
		if ( isset( $post['thread_id'] ) && in_array( 'accept', $post['can'], true ) ) {
			$actions[] = array(
				'slug'  => $post['is_solution'] ? 'unaccept' : 'accept',
				'label' => $post['is_solution'] ? __( 'Unaccept', 'oforum' ) : __( 'Accept', 'oforum' ),
				'icon'  => 'check',
			);
		}
		if ( in_array( 'reply', $post['can'], true ) ) {
			$actions[] = array(
				'slug'  => 'quote',
				'label' => __( 'Quote', 'oforum' ),
				'icon'  => 'quote',
			);
		}

		return $actions;
	}
}

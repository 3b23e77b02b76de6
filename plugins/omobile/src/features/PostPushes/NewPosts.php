<?php

declare( strict_types=1 );

namespace OMobile\PostPushes;

use OMobile\Push\Queue\PushStore;
use OMobile\Push\Queue\Queue;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Settings;
use WP_Post;

/**
 * The optional push for a newly published post.
 *
 * @internal
 */
final class NewPosts {
	public function __construct( private Queue $queue, private PushStore $pushes, private Settings $settings ) {}

	/** On `wp_after_insert_post`, by when the block editor has saved the featured image too. */
	public function announce( int $id, WP_Post $post, bool $is_update, ?WP_Post $before ): void {
		if ( 'post' !== $post->post_type || ! $this->settings->get( 'omobile_push_on_publish' ) || self::is_public( $post ) === self::is_public( $before ) ) {
			return;
		}

		try {
			$earlier = $this->pushes->by_key( "post:{$id}" );
			if ( ! self::is_public( $post ) ) {
				$this->queue->cancel( $earlier['id'] ?? 0 );
			} elseif ( ! $earlier && ! defined( 'WP_IMPORTING' ) && get_post_timestamp( $post ) > time() - DAY_IN_SECONDS ) {
				$this->queue_for( $post );
			}
		} catch ( Failure $failure ) {
			// The post is saved whatever becomes of its push.
			// phpcs:ignore WordPress.PHP.DevelopmentFunctions.error_log_error_log -- Nobody is there to be told.
			error_log( "OMobile could not queue a push for post {$id}: {$failure->getMessage()}" );
		}
	}

	private function queue_for( WP_Post $post ): void {
		$link = $this->settings->get( 'omobile_push_post_link' );
		$push = array(
			'title'     => self::plain( $post->post_title, 150 ),
			// Not the raw content: a membership plugin hides what it must through this function's filters.
			'body'      => self::plain( get_the_excerpt( $post ), 200 ),
			'image_url' => (string) get_the_post_thumbnail_url( $post, 'large' ),
			'deep_link' => $link ? strtr(
				$link,
				array(
					'{id}'   => $post->ID,
					'{slug}' => $post->post_name,
				)
			) : get_permalink( $post ),
			'data'      => array( 'post_id' => $post->ID ),
		);

		$push = apply_filters( 'omobile_post_push', $push, $post );
		if ( is_array( $push ) ) {
			$this->queue->add_unchecked( array( 'idempotency_key' => "post:{$post->ID}" ) + $push, 'post' );
		}
	}

	private static function is_public( ?WP_Post $post ): bool {
		return $post && 'publish' === $post->post_status && '' === $post->post_password;
	}

	private static function plain( string $html, int $length ): string {
		$text = html_entity_decode( wp_strip_all_tags( $html, true ), ENT_QUOTES | ENT_HTML5, 'UTF-8' );

		return mb_strlen( $text ) > $length ? rtrim( mb_substr( $text, 0, $length - 1 ) ) . '…' : $text;
	}
}

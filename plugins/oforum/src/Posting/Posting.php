<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Content\Posts;
use OForum\Content\Text;
use OForum\Lookup\Indexer;
use OForum\Runtime\Time;
use WP_Post;

/**
 * The one way that a member's words reach the database.
 *
 * @internal
 */
final class Posting {
	public function __construct( private Indexer $indexer, private ReceiptStore $receipts ) {}

	/** @param array<string, int|string> $meta */
	public function create( Submission $post, array $meta, ?string $request_id ): int {
		$insert = function () use ( $post, $meta ): int {
			$now                   = Time::sql();
			$fields                = self::screened( $post );
			$fields['meta_input'] += $meta;

			return Posts::save(
				$fields + array(
					'post_type'     => $post->post_type,
					'post_status'   => 'publish',
					'post_author'   => $post->writer->id,
					'post_name'     => 'of_thread' === $post->post_type ? Text::slug( $post->title, 'thread' ) : '',
					'post_date'     => get_date_from_gmt( $now ),
					'post_date_gmt' => $now,
				)
			);
		};

		// With the text in the key, words that were changed after a lost answer are posted, not dropped.
		$key = implode( "\n", array( $post->writer->id, $request_id, $post->place_id, $post->title, $post->content ) );
		$id  = $this->indexer->after( fn(): int => '' === (string) $request_id ? $insert() : $this->receipts->once( $key, $insert ) );
		// A repeat may arrive before the first request has indexed its post, or after that one was killed.
		$this->indexer->ensure( $id );

		return $id;
	}

	/** Saving the same words again does not mark a post as edited. */
	public function edit( Submission $post, WP_Post $before ): void {
		if ( Text::encode( $post->title ) === $before->post_title && $post->content === $before->post_content ) {
			if ( null !== $post->markdown ) {
				Posts::set_meta( $before->ID, array( 'of_markdown' => $post->markdown ) );
			}
			return;
		}
		$fields = self::screened( $post );
		$fields['meta_input'][ "{$post->post_type}_edited_at" ] = Time::sql();

		$this->indexer->after( static fn(): int => Posts::save( array( 'ID' => $before->ID ) + $fields ) );
		if ( null === $post->markdown ) {
			delete_post_meta( $before->ID, 'of_markdown' );
		}
	}

	/** @return array<string, mixed> */
	private static function screened( Submission $post ): array {
		/**
		 * Fires before a post is created or edited. A listener may set its `pending` or `shadow`, or
		 * refuse it by throwing a Failure.
		 *
		 * @internal
		 * @param Submission $post
		 */
		do_action( 'of_submitting', $post );

		return ( $post->pending ? array( 'post_status' => 'pending' ) : array() ) + array(
			'post_title'   => Text::encode( $post->title ),
			'post_content' => $post->content,
			'meta_input'   => ( $post->shadow ? array( 'of_shadow_banned' => 1 ) : array() ) + ( null === $post->markdown ? array() : array( 'of_markdown' => $post->markdown ) ),
		);
	}
}

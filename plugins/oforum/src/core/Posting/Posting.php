<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Indexing\ChangeTracker;
use OForum\Runtime\Queue\Tasks;
use OForum\Runtime\Time;
use OForum\Runtime\TransactionStore;
use OForum\Storage\Posts;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;
use WP_Post;

/**
 * The one way that a member's words reach the database.
 *
 * @internal
 */
final class Posting {
	/** If the request dies before it indexes the post, a task does so after this many seconds. */
	private const INDEX_SECONDS = 30;

	public function __construct( private ChangeTracker $changes, private Receipts $receipts, private Tasks $tasks ) {}

	/** @param array<string, int|string> $meta */
	public function create( Submission $post, array $meta, ?string $request_id ): int {
		$inserted = 0;
		$insert   = function ( ?callable $keep_receipt = null ) use ( $post, $meta, &$inserted ): int {
			$inserted = $this->insert( $post, $meta, $keep_receipt );

			return $inserted;
		};

		$id = $this->changes->index_once_saved(
			fn(): int => '' === (string) $request_id ? $insert() : $this->receipts->once( $post->fingerprint( (string) $request_id ), $insert )
		);

		// A repeat may arrive before the first request has indexed its post, or after that one was killed.
		$this->changes->index_if_missing( $id );
		if ( $inserted ) {
			$this->tasks->cancel( 'index', $inserted );
		}

		return $id;
	}

	/** Saving the same words again does not mark a post as edited. Says whether they changed. */
	public function edit( Submission $post, WP_Post $before ): bool {
		$meta_before = array();
		foreach ( array_keys( $post->meta ) as $key ) {
			$meta_before[ $key ] = (string) get_post_meta( $before->ID, $key, true );
		}
		$changed_meta = array_diff_assoc( $post->meta, $meta_before );

		// The reply that a merged thread became keeps that thread's title.
		if ( 'of_reply' === $post->post_type ) {
			$post->title = Text::decode( $before->post_title );
		}

		if ( ! $changed_meta && Text::encode( $post->title ) === $before->post_title && $post->content === $before->post_content ) {
			if ( null !== $post->markdown ) {
				Posts::set_meta( $before->ID, array( 'of_markdown' => $post->markdown ) );
			}

			return false;
		}

		$fields                = array( 'ID' => $before->ID ) + self::screened( $post );
		$fields['meta_input'] += $changed_meta + array( "{$post->post_type}_edited_at" => Time::sql() );
		$this->changes->index_once_saved( static fn(): int => self::save( $post, $fields ) );
		if ( null === $post->markdown ) {
			delete_post_meta( $before->ID, 'of_markdown' );
		}

		/** @internal */
		do_action( 'of_post_edited', $before->ID, $post->writer->id, $before, $meta_before );

		return true;
	}

	/** A waiting post that is also shadow banned stays hidden, so that working through the queue lifts no ban. */
	public function approve( Viewer $viewer, Thread $thread, Thread|Reply $post ): void {
		if ( State::PENDING === $post->state ) {
			Posts::save(
				array(
					'ID'          => $post->id,
					'post_status' => 'publish',
				)
			);
			delete_post_meta( $post->id, 'of_held_for' );
			ModeratorAct::on_post( 'approve_post', $viewer, $thread, $post )->announce();
		} elseif ( State::SHADOW === $post->state ) {
			delete_post_meta( $post->id, State::SHADOW_META );
			ModeratorAct::on_post( 'reveal_post', $viewer, $thread, $post )->announce();
		}
	}

	/** @param 'delete_post'|'restore_post' $action */
	public function move( string $action, Viewer $viewer, Thread $thread, Thread|Reply $post ): void {
		$act = ModeratorAct::on_post( $action, $viewer, $thread, $post );
		Posts::move( 'delete_post' === $action ? 'wp_trash_post' : 'wp_untrash_post', $post->id );
		$act->announce();
	}

	/** @param array<string, mixed> $fields */
	private static function save( Submission $post, array $fields ): int {
		$id = Posts::save( $fields );
		/** @internal */
		do_action( 'of_submitted', $id, $post );

		return $id;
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
			'meta_input'   => array_filter(
				array(
					State::SHADOW_META => (int) $post->shadow,
					'of_held_for'      => $post->held_for,
					'of_author_ip'     => $post->address,
				)
			) + ( null === $post->markdown ? array() : array( 'of_markdown' => $post->markdown ) ),
		);
	}

	/**
	 * Wherever the request is killed, there is no post, or one with its receipt and a task that indexes it.
	 *
	 * @param array<string, int|string> $meta
	 */
	private function insert( Submission $post, array $meta, ?callable $keep_receipt ): int {
		$now                   = Time::sql();
		$fields                = self::screened( $post );
		$fields['meta_input'] += $meta + array_diff( $post->meta, array( '' ) );
		$fields               += array(
			'post_type'     => $post->post_type,
			'post_status'   => 'publish',
			'post_author'   => $post->writer->id,
			'post_date'     => get_date_from_gmt( $now ),
			'post_date_gmt' => $now,
		);

		return TransactionStore::run(
			function () use ( $post, $fields, $keep_receipt ): int {
				$id = self::save( $post, $fields );
				$this->tasks->schedule( 'index', $id, self::INDEX_SECONDS );
				if ( $keep_receipt ) {
					$keep_receipt( $id );
				}

				return $id;
			}
		);
	}
}

<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Levels\Levels;
use OForum\Members\Favourites;
use OForum\Storage\Posts;
use OForum\Subscriptions\SubscriptionStore;
use OForum\Tags\TagList;

/**
 * Writes what is not a post. Each write can be repeated; once in the ledger it is not, so a later run
 * brings back no subscription that a member ended, and no moderator who was relieved.
 *
 * @internal
 */
final class LinkWriter {
	public function __construct( private LedgerStore $ledger, private Places $places, private SubscriptionStore $subscriptions ) {}

	/** @param list<LinkRecord> $links */
	public function take_subscriptions_or_favourites( Run $run, array $links ): void {
		$ids    = array_column( $links, 'id' );
		$places = array(
			'forum' => $this->places->of( $run->source, 'forum', $ids ),
			'topic' => $this->places->of( $run->source, 'topic', $ids ),
		);
		$this->each(
			$run,
			$links,
			static fn( LinkRecord $link ): ?string => 'favourite' === $link->kind && ! Favourites::can_be_kept()
				? 'not_kept'
				: Places::obstacle( $run, $places[ $link->target ][ $link->id ] ?? null ),
			function ( LinkRecord $link ) use ( $places ): void {
				$id   = $places[ $link->target ][ $link->id ];
				$type = 'forum' === $link->target ? 'room' : 'thread';
				if ( 'favourite' === $link->kind ) {
					Favourites::keep( $link->user_id, $id );
				} elseif ( null === $this->subscriptions->frequency( $link->user_id, $type, $id ) ) {
					$this->subscriptions->save( $link->user_id, $type, $id, 'immediate' );
				}
			}
		);
	}

	/** @param list<Record> $roles Moderators, or bans. */
	public function take_roles( Run $run, array $roles ): void {
		cache_users( array_column( $roles, 'user_id' ) );
		$this->each(
			$run,
			$roles,
			static fn( Record $role ): ?string => match ( true ) {
				Levels::is_admin( $role->user_id ) => 'administrator',
				'moderator' === $role->kind && Levels::BANNED === Levels::of( $role->user_id ) => 'banned',
				default => null,
			},
			static fn( Record $role ) => Levels::set_option( 'of_permission_level', $role->user_id, 'ban' === $role->kind ? Levels::BANNED : Levels::MODERATOR )
		);
	}

	/** @param list<LinkRecord> $answers */
	public function take_answers( Run $run, array $answers ): void {
		$replies = $this->ledger->posts( $run->source, 'reply', array( ...array_column( $answers, 'id' ), ...array_column( $answers, 'answers_id' ) ) );
		$this->each(
			$run,
			$answers,
			static function ( LinkRecord $link ) use ( $replies ): ?string {
				$are_imported = isset( $replies[ $link->id ], $replies[ $link->answers_id ] );

				return $are_imported && get_post( $replies[ $link->id ] ) ? null : 'no_target';
			},
			static fn( LinkRecord $link ) => Posts::set_meta( $replies[ $link->id ], array( 'of_reply_parent_id' => $replies[ $link->answers_id ] ) )
		);
	}

	/**
	 * Threads bring their own tags. The ledger keeps each one's new name for its old address.
	 *
	 * @param list<Record> $tags
	 */
	public function take_tags( Run $run, array $tags ): void {
		$this->each(
			$run,
			$tags,
			static function ( Record $tag ): ?string {
				$name = TagList::clean( array( $tag->name ) )[0] ?? '';
				if ( $name !== $tag->name ) {
					$tag->notes[] = 'renamed';
				}
				$tag->name = $name;

				return '' === $name ? 'unnamed' : null;
			}
		);
	}

	/**
	 * @template Row of Record
	 * @param list<Row>                 $records
	 * @param callable(Row): ?string    $obstacle
	 * @param (callable(Row): void)|null $write
	 */
	private function each( Run $run, array $records, callable $obstacle, ?callable $write = null ): void {
		$written = array();
		foreach ( $records as $record ) {
			if ( $record->is_due() ) {
				$record->skip = $obstacle( $record );
			}
			if ( $record->is_due() && ! $run->is_dry ) {
				if ( $write ) {
					$write( $record );
				}
				$written[] = $record;
			}
		}
		$this->ledger->claim( $run->source, $written, $run->id );
	}
}

<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

use OForum\Content\Text;
use OForum\Import\Batch;
use OForum\Import\ForumRecord;

/**
 * Reads forums, and what each takes from those above it.
 *
 * @internal
 * @phpstan-type Standing array{audience: value-of<ForumRecord::AUDIENCES>, closed: bool, chain: non-empty-list<int>, is_cut_off: bool, sticky: array<int>}
 */
final class Forums {
	private const BATCH = 20;

	public function __construct( private SourceStore $store ) {}

	/** Top-level forums have a pass of their own, since a parent can be younger than its child. */
	public function read( bool $top_level, int $after ): ?Batch {
		$all       = $this->store->forums();
		$is_next   = static fn( int $id ): bool => $id > $after && ( 1 === count( self::chain( $id, $all ) ) ) === $top_level;
		$ids       = array_slice( array_filter( array_keys( $all ), $is_next ), 0, self::BATCH );
		$standings = $this->standings( $ids, $all );
		$records   = array();

		foreach ( $this->store->posts( $ids, true ) as $id => $post ) {
			$forum       = new ForumRecord( 'forum', $id );
			$forum->skip = Statuses::skip( $post['post_status'] );
			$records[]   = $forum;
			$standing    = $standings[ $id ] ?? null;
			if ( ! $standing ) {
				$forum->skip ??= 'arrived_late';
				continue;
			}
			$chain = $standing['chain'];

			$forum->name      = Text::line( Text::decode( $post['post_title'] ) );
			$forum->html      = Markup::convert( $post['post_content'] );
			$forum->slug      = implode( '/', array_map( static fn( int $step ): string => $all[ $step ]['post_name'], array_reverse( $chain ) ) );
			$forum->order     = (int) $post['menu_order'];
			$forum->parent_id = $top_level ? 0 : end( $chain );
			$forum->audience  = $standing['audience'];
			$forum->notes     = array_keys(
				array_filter(
					array(
						'flattened'    => count( $chain ) > 2,
						'members_only' => 'members' === $forum->audience,
						'admins_only'  => 'role' === $forum->audience && ! $standing['is_cut_off'],
						'no_parent'    => $standing['is_cut_off'],
						'closed_forum' => $standing['closed'],
					)
				)
			);
		}

		return $ids ? new Batch( $records, max( $ids ), count( $ids ) ) : null;
	}

	/**
	 * @param array<int>                            $ids
	 * @param array<int, array<string, mixed>>|null $all
	 * @return array<int, Standing> For each that is a forum, and is imported.
	 */
	public function standings( array $ids, ?array $all = null ): array {
		$all  ??= $this->store->forums();
		$chains = array();
		foreach ( array_unique( $ids ) as $id ) {
			if ( isset( $all[ $id ] ) && null === Statuses::skip( $all[ $id ]['post_status'] ) ) {
				$chains[ $id ] = self::chain( $id, $all );
			}
		}
		$meta = $this->store->meta( array_merge( ...$chains ), array( '_bbp_status', '_bbp_forum_type', '_bbp_sticky_topics', '_bbp_group_ids' ) );

		$standings = array();
		foreach ( $chains as $id => $chain ) {
			$is_cut_off = (bool) $all[ end( $chain ) ]['post_parent'];
			$rank       = $is_cut_off ? 2 : 0;
			$closed     = false;
			foreach ( $chain as $step ) {
				$rank = max( $rank, self::rank( $all[ $step ], $meta[ $step ]['_bbp_group_ids'][0] ?? '' ) );
				// Only a category hands down that it is closed.
				$counts_here = $step === $id || 'category' === ( $meta[ $step ]['_bbp_forum_type'][0] ?? '' );
				$closed      = $closed || ( $counts_here && 'closed' === ( $meta[ $step ]['_bbp_status'][0] ?? '' ) );
			}
			$standings[ $id ] = compact( 'closed', 'chain', 'is_cut_off' ) + array(
				'audience' => ForumRecord::AUDIENCES[ $rank ],
				'sticky'   => Stored::ids( $meta[ $id ]['_bbp_sticky_topics'][0] ?? '' ),
			);
		}

		return $standings;
	}

	/**
	 * A private forum of a BuddyPress group is for that group, not for every member.
	 *
	 * @param array<string, mixed> $forum
	 * @return 0|1|2
	 */
	private static function rank( array $forum, string $groups ): int {
		return match ( true ) {
			'' !== $forum['post_password'] => 2,
			in_array( $forum['post_status'], array( 'publish', 'closed' ), true ) => 0,
			'private' === $forum['post_status'] && ! Stored::ids( $groups ) => 1,
			default => 2,
		};
	}

	/**
	 * The forum and those above it, as far as they are imported. Forums that are each other's parents stand alone.
	 *
	 * @param array<int, array<string, mixed>> $all
	 * @return non-empty-list<int>
	 */
	private static function chain( int $id, array $all ): array {
		$chain  = array( $id );
		$parent = (int) $all[ $id ]['post_parent'];
		while ( isset( $all[ $parent ] ) && null === Statuses::skip( $all[ $parent ]['post_status'] ) ) {
			if ( in_array( $parent, $chain, true ) ) {
				return array( $id );
			}
			$chain[] = $parent;
			$parent  = (int) $all[ $parent ]['post_parent'];
		}

		return $chain;
	}
}

<?php

declare( strict_types=1 );

namespace OForum\Polls;

use OForum\Runtime\Privacy\Person;
use OForum\Runtime\Privacy\Source;
use OForum\Tables\BallotsTable;

/**
 * A member's votes, with the options by their numbers.
 *
 * @internal
 */
final class BallotData implements Source {
	private const MOST_OPTIONS = 20;

	public function __construct( private BallotsTable $ballots ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		list( $ballots ) = $this->ballots->page( $page, $per_page, array( 'user_id' => $person->user_id ) );

		$records = array();
		foreach ( $ballots as $ballot ) {
			$is_chosen = static fn( int $number ): bool => Poll::is_chosen( $number - 1, $ballot['choices'] );

			$records[ $ballot['thread_id'] ] = array(
				__( 'Post', 'oforum' )       => $ballot['thread_id'],
				__( 'Options', 'oforum' )    => implode( ', ', array_filter( range( 1, self::MOST_OPTIONS ), $is_chosen ) ),
				__( 'Date (UTC)', 'oforum' ) => $ballot['created_at'],
			);
		}

		return $records;
	}

	public function erase( Person $person, int $limit ): int {
		return $this->ballots->delete( array( 'user_id' => $person->user_id ) );
	}
}

<?php

declare( strict_types=1 );

namespace OForum\Polls;

use OForum\Content\Text;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;
use OForum\Storage\PostMeta;

/**
 * A thread's poll, which its meta holds as JSON.
 *
 * @internal
 * @phpstan-import-type NewPollShape from \OForum\Runtime\Shapes
 */
final class Poll {
	public const META = 'of_thread_poll';

	/** @param list<string> $options */
	public function __construct( public string $question, public array $options, public bool $multiple, public ?string $closes_at ) {}

	public static function of( int $thread_id ): ?self {
		return self::from_json( PostMeta::text( $thread_id, self::META ) );
	}

	/**
	 * Empty options are dropped: a pasted list has blank lines.
	 *
	 * @param NewPollShape $input
	 */
	public static function checked( array $input, ?self $before ): self {
		$lines   = array_map( array( Text::class, 'line' ), $input['options'] );
		$options = array_values( array_filter( $lines, static fn( string $option ): bool => ! Text::is_blank( $option ) ) );
		$poll    = new self( Text::line( $input['question'] ), $options, $input['multiple'], $input['closes_at'] ?? null );
		$fault   = match ( true ) {
			count( $options ) < 2 => __( 'A poll needs at least two options.', 'oforum' ),
			count( array_unique( $options ) ) < count( $options ) => __( 'Two of the poll’s options are the same. Take one out.', 'oforum' ),
			$poll->has_ended() && $poll->closes_at !== $before?->closes_at => __( 'The poll’s closing time has passed. Pick a later one.', 'oforum' ),
			default => null,
		};

		return $fault ? throw Failure::invalid( 'poll', $fault ) : $poll;
	}

	public function has_ended(): bool {
		return null !== $this->closes_at && $this->closes_at <= Time::sql();
	}

	/** Whether a ballot for one means the same for the other. */
	public function asks_the_same( ?self $other ): bool {
		return array( $this->question, $this->options, $this->multiple ) === array( $other?->question, $other?->options, $other?->multiple );
	}

	public function json(): string {
		return (string) wp_json_encode( get_object_vars( $this ) );
	}

	public static function from_json( string $json ): ?self {
		$poll = json_decode( $json, true );

		return isset( $poll['options'] ) ? new self( $poll['question'], $poll['options'], $poll['multiple'], $poll['closes_at'] ) : null;
	}

	/** @param int $choices As a ballot stores them: a bit for each option. */
	public static function is_chosen( int $index, int $choices ): bool {
		return (bool) ( $choices & ( 1 << $index ) );
	}
}

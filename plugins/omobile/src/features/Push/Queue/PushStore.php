<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Outbound\Json;
use OMobile\Runtime\Db;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Tables\Clause;
use OMobile\Runtime\Time;
use OMobile\Tables\PushDeliveriesTable;
use OMobile\Tables\PushQueueTable;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/**
 * @internal
 * @phpstan-import-type PushAudienceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type QueuedPushShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ComposedPushShape from \OMobile\Runtime\Shapes
 */
final class PushStore {
	public function __construct( private PushQueueTable $table, private PushDeliveriesTable $deliveries ) {}

	/**
	 * @param ComposedPushShape $push
	 * @param PushAudienceInput $audience
	 * @param array{source: string, idempotency_key: string|null, request_hash: string, collapse_hash: string|null} $origin
	 * @return int|null Null when the idempotency key is taken.
	 */
	public function add( array $push, array $audience, int $due, array $origin ): ?int {
		global $wpdb;

		$state   = array(
			'status'       => 'queued',
			'listed_up_to' => 0,
			'scheduled_at' => Time::sql( $due ),
			'created_at'   => Time::sql(),
		);
		$columns = $state + self::columns( $push, $audience ) + $origin;

		// A taken key is an answer, not a fault for the log.
		$was_quiet = $wpdb->suppress_errors( null !== $origin['idempotency_key'] );
		$inserted  = $wpdb->insert( $wpdb->omobile_push_queue, $columns );
		$wpdb->suppress_errors( $was_quiet );
		if ( ! $inserted && null !== $origin['idempotency_key'] && $this->by_key( $origin['idempotency_key'] ) ) {
			return null;
		}
		Db::changed( $inserted );

		return $wpdb->insert_id;
	}

	/**
	 * Stores a push as one that was sent at that time.
	 *
	 * @param ComposedPushShape $push
	 */
	public function add_demo( array $push, int $sent_at ): int {
		global $wpdb;

		$state = array(
			'status'  => 'sent',
			'is_demo' => 1,
		);
		$times = array_fill_keys( array( 'created_at', 'scheduled_at', 'finished_at' ), Time::sql( $sent_at ) );
		Db::changed( $wpdb->insert( $wpdb->omobile_push_queue, $state + $times + self::columns( $push, array() ) ) );

		return $wpdb->insert_id;
	}

	/** @return array{id: int, request_hash: string}|null */
	public function by_key( string $key ): ?array {
		global $wpdb;

		$row = Db::row(
			$wpdb->get_row(
				$wpdb->prepare( "SELECT id, request_hash FROM {$wpdb->omobile_push_queue} WHERE idempotency_key = %s", $key ),
				ARRAY_A
			)
		);

		return $row ? array(
			'id'           => (int) $row['id'],
			'request_hash' => $row['request_hash'],
		) : null;
	}

	/** Gives a push the place of earlier ones with its hash that have not started, and the earliest of their times. */
	public function collapse( int $id, string $hash ): void {
		$waiting = array(
			'collapse_hash' => $hash,
			'status'        => 'queued',
			'id <'          => $id,
		);
		foreach ( $this->table->all( $waiting ) as $earlier ) {
			if ( $this->withdraw( $earlier['id'], 'replaced' ) ) {
				$due = Time::sql( (int) strtotime( $earlier['scheduled_at'] ) );
				$this->table->update( array( 'scheduled_at' => $due ), compact( 'id' ) + array( 'scheduled_at >' => $due ) );
			}
		}
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, QueuedPushShape> By id.
	 */
	public function find( array $ids ): array {
		global $wpdb;

		if ( ! $ids ) {
			return array();
		}
		$rows = $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_push_queue} WHERE " . Clause::where( array( 'id' => $ids ) ), ARRAY_A );

		return array_column( array_map( array( self::class, 'shape' ), Db::rows( $rows ) ), null, 'id' );
	}

	/** @return array{list<QueuedPushShape>, int} A page and the total. */
	public function page( string $status, string $search, int $page, int $per_page ): array {
		global $wpdb;

		$like  = '%' . $wpdb->esc_like( $search ) . '%';
		$where = $wpdb->prepare(
			"(%s = '' OR status = %s) AND (%s = '' OR title LIKE %s OR body LIKE %s OR campaign_name LIKE %s)",
			$status,
			$status,
			$search,
			$like,
			$like,
			$like
		);

		$range = $wpdb->prepare( 'LIMIT %d OFFSET %d', $per_page, ( $page - 1 ) * $per_page );
		$rows  = Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_push_queue} WHERE {$where} ORDER BY id DESC {$range}", ARRAY_A ) );
		$total = Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_push_queue} WHERE {$where}" ) );

		return array( array_map( array( self::class, 'shape' ), $rows ), (int) $total );
	}

	/** @return array<int, int> The due pushes whose recipients are not all listed, each with the last device that is. */
	public function unlisted( int $limit ): array {
		global $wpdb;

		$rows = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT id, listed_up_to FROM {$wpdb->omobile_push_queue}
					WHERE finished_at IS NULL AND scheduled_at <= %s AND listed_up_to IS NOT NULL AND is_demo = 0
					ORDER BY scheduled_at, id LIMIT %d",
					Time::sql(),
					$limit
				),
				ARRAY_A
			)
		);

		return array_map( 'intval', array_column( $rows, 'listed_up_to', 'id' ) );
	}

	/**
	 * @param PushAudienceInput $audience
	 * @return list<string>
	 */
	public function unfinished_titles( array $audience ): array {
		global $wpdb;

		return Db::column(
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT CASE title WHEN '' THEN body ELSE title END FROM {$wpdb->omobile_push_queue}
					WHERE finished_at IS NULL AND status <> 'cancelled' AND audience = %s LIMIT 10",
					Json::encode( $audience )
				)
			)
		);
	}

	/** Says whether this call made the change. */
	public function change_status( int $id, string $from, string $to ): bool {
		return 1 === $this->table->update( array( 'status' => $to ), compact( 'id' ) + array( 'status' => $from ) );
	}

	/** Ends a push that has not started. */
	public function withdraw( int $id, string $status ): bool {
		$ended = array(
			'status'       => $status,
			'listed_up_to' => null,
			'finished_at'  => Time::sql(),
		);

		return 1 === $this->table->update( $ended, compact( 'id' ) + array( 'status' => 'queued' ) );
	}

	/** @param int|null $to Null when all are listed. */
	public function mark_listed_up_to( int $id, int $from, ?int $to ): void {
		$this->table->update( array( 'listed_up_to' => $to ), compact( 'id' ) + array( 'listed_up_to' => $from ) );
	}

	/** True for the one process that finished it. */
	public function finish( int $id, string $from, string $to ): bool {
		$unfinished = array(
			'id'          => $id,
			'status'      => $from,
			'finished_at' => null,
		);
		$finished   = array(
			'status'      => $to,
			'finished_at' => Time::sql(),
		);

		return 1 === $this->table->update( $finished, $unfinished );
	}

	/** @return list<int> Unfinished pushes with nothing left to send. */
	public function drained(): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			"SELECT p.id FROM {$wpdb->omobile_push_queue} p WHERE p.finished_at IS NULL AND p.listed_up_to IS NULL AND p.is_demo = 0
			AND NOT EXISTS (SELECT 1 FROM {$wpdb->omobile_push_deliveries} d WHERE d.push_id = p.id AND d.status IN ('pending', 'sending'))
			ORDER BY p.id LIMIT 500"
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** @return array<int, string> Unfinished pushes that were cancelled, or due before this time, each with its status. */
	public function abandoned( int $due_before ): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT id, status FROM {$wpdb->omobile_push_queue}
				WHERE finished_at IS NULL AND (status = 'cancelled' OR (status = 'sending' AND scheduled_at < %s)) LIMIT 500",
				Time::sql( $due_before )
			),
			ARRAY_A
		);

		return array_column( Db::rows( $rows ), 'status', 'id' );
	}

	/** @return list<int> */
	public function finished_before( int $time ): array {
		global $wpdb;

		$ids = $wpdb->get_col( $wpdb->prepare( "SELECT id FROM {$wpdb->omobile_push_queue} WHERE finished_at < %s LIMIT 100", Time::sql( $time ) ) );

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** The push goes once its deliveries have. If time runs out first, the next run goes on with it. */
	public function delete( int $id, Deadline $deadline ): void {
		$this->deliveries->delete_in_batches( array( 'push_id' => $id ), $deadline );
		if ( ! $this->deliveries->count( array( 'push_id' => $id ) ) ) {
			$this->table->delete( compact( 'id' ) );
		}
	}

	/**
	 * @param ComposedPushShape $push
	 * @param PushAudienceInput $audience
	 * @return array<string, mixed>
	 */
	private static function columns( array $push, array $audience ): array {
		$structured = compact( 'audience' ) + array( 'variants' => $push['variants'] );
		foreach ( wp_array_slice_assoc( $push, ContentFields::objects() ) as $field => $object ) {
			$structured[ $field ] = (object) $object;
		}

		return array_map( array( Json::class, 'encode' ), $structured ) + $push;
	}

	/**
	 * @param array<string, mixed> $row
	 * @return QueuedPushShape
	 */
	private static function shape( array $row ): array {
		/** @var array<string, mixed> $fields */
		$fields = PushQueueTable::from_row( $row );
		foreach ( ContentFields::objects() as $field ) {
			$fields[ $field ] = (array) $fields[ $field ];
		}
		// A variant that was stored before a field was declared has the push's value for it.
		$inherited          = ContentFields::inherited_from( $fields );
		$fields['variants'] = array_map( static fn( array $variant ): array => $variant + $inherited, $fields['variants'] ?? array() );

		/** @var QueuedPushShape $push */
		$push = $fields;

		return $push;
	}
}

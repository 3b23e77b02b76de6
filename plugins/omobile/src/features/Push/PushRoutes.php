<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Access\InstallId;
use OMobile\Devices\DeviceStore;
use OMobile\Push\Queue\PushStore;
use OMobile\Push\Queue\Queue;
use OMobile\Push\Queue\Results;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Reply;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type ListPushesInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type PushShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type QueuePushInput from \OMobile\Runtime\Shapes
 */
final class PushRoutes {
	public function __construct( private Queue $queue, private PushStore $pushes, private Results $results, private DeviceStore $devices ) {}

	/**
	 * @param ListPushesInput $input
	 * @return Reply<list<PushShape>>
	 */
	public function index( array $input ): Reply {
		list( $pushes, $total ) = $this->pushes->page( $input['status'] ?? '', $input['search'] ?? '', $input['page'], $input['per_page'] );

		return Reply::page( array_map( array( $this->results, 'add_to' ), $pushes ), $total, $input['per_page'] );
	}

	/**
	 * @param QueuePushInput $input
	 * @return Reply<PushShape>
	 */
	public function queue( array $input, WP_REST_Request $request ): Reply {
		$key = trim( (string) $request->get_header( 'idempotency-key' ), " \t\"" );
		if ( ! preg_match( '/^[ -~]{0,191}$/D', $key ) ) {
			throw Failure::invalid( 'idempotency_key', __( 'The Idempotency-Key header takes up to 191 ASCII characters.', 'omobile' ) );
		}
		if ( '' !== $key ) {
			$input['idempotency_key'] ??= $key;
		}
		list( $id, $is_new ) = $this->queue->add( $input, 'api' );

		return new Reply( $this->queue->get( $id ), $is_new ? 201 : 200 );
	}

	/**
	 * @param array{id: int} $input
	 * @return PushShape
	 */
	public function cancel( array $input ): array {
		$this->queue->cancel( $input['id'] );
		$push = $this->queue->get( $input['id'] );

		if ( 'cancelled' !== $push['status'] ) {
			throw new Failure( 'omobile_push_finished', __( 'This push has finished, so there is nothing left to cancel.', 'omobile' ), 409 );
		}

		return $push;
	}

	/**
	 * @param array{push_id: int} $input
	 * @return array{counted: bool}
	 */
	public function opened( array $input, WP_REST_Request $request ): array {
		$device = $this->devices->find_by_install( InstallId::of( $request ) );

		return array( 'counted' => $device && $this->queue->count_opening( $input['push_id'], $device['id'] ) );
	}
}

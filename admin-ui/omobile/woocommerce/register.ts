import { remedies } from '../diagnostics/remedies';
import { LinkOrders } from './link-orders';

remedies.add( 'woocommerce', () => [
	{ id: 'shop_orders', Button: LinkOrders },
] );

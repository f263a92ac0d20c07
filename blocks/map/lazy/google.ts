import { createGoogleMap } from '../provider/google';
import { provide } from '../provider/provide';
import '../provider/map.scss';

provide( createGoogleMap );

import { reactDriver } from './drivers/react';
import { describeReact } from './specific/react';
import { describeConformance } from './suite';

describeConformance('React', reactDriver(false));
describeConformance('React in StrictMode', reactDriver(true));
describeReact(false);
describeReact(true);
